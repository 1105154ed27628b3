topic: Another platform or build
kind: frame
in: [code]
noun: platform
when:
  - windows|macos|linux|android|ios|arm|arm64|wasm|webassembly|raspberry|freebsd|cmake|bazel|cross-compile
  - ^ =build|=compile
concerns:
  - id: tier
    answered: [ci|official*|prebuilt|pre-built|best-effort]
    impact: high
    gap: It doesn't say how far the new build is supported.
    subject: How far the new build is supported
    question: On that platform, is it enough that it builds from source, or must it be tested and shipped with each release?
    why: A build that no release tests soon breaks, but each tested one slows every release.
    options:
      - text: It builds from source, and that is tested automatically
        recommended: it stays working with no packages to publish
        statement: The new build works from source and is tested automatically on every change.
        scenarios:
          - A change breaks that build | The checks run | They fail
      - text: Ready-made packages come with each release
        statement: Each release includes ready-made packages for the new build.
        scenarios:
          - A release is out | Someone installs the package | It works without compiling
      - text: It builds today, with no promise
        statement: The new build is documented as best effort.
        scenarios:
          - Someone follows the instructions | They build this release | It succeeds
    fires: ["Build the library on FreeBSD\n\nI get linker errors."]
    quiet: ["Build the library on FreeBSD\n\nWe need prebuilt packages."]
