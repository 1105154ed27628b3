topic: Common changes to a library or a tool
kind: phrases
in: [code]
concerns:
  - id: old-name
    impact: high
    when: [^ rename]
    unless: [file|folder|directory|local|internal|variable]
    answered: [alias|deprecat*|backward*|breaking]
    point: retiring
    subject: Whether the old name keeps working
    gap: It doesn't say whether the old name keeps working.
    question: Does the old name keep working as an alias, and for how long?
    why: Scripts and programs that use it would break on upgrading.
    options:
      - text: Yes, with a warning, until the next major release
        recommended: people get time to move
        statement: The old name keeps working with a warning until the next major release.
        scenarios:
          - A script uses the old name | It runs on the new release | It works, and warns
      - text: No, it goes at once
        statement: The old name stops working at once, and the release notes say so.
        scenarios:
          - A script uses the old name | It runs on the new release | It fails, naming the new one
    fires: [Rename the no_cache argument]
    quiet: [Add the --no-cache flag]

  - id: new-type
    impact: high
    when: [support|add|accept|allow|handle ... ... float16|fp16|bfloat16|fp8|int8|int16|int32|int64|uint8|uint16|uint32|uint64|half-precision|bigint]
    answered: [overflow|saturat*|clamp|round]
    subject: What happens to values that the new type can't hold
    gap: It doesn't say what happens to values that the new type can't hold.
    question: Where a result doesn't fit the new number type, is it converted silently, or is that an error?
    why: Silent conversion loses precision or wraps round without anyone noticing.
    options:
      - text: As the existing types do today
        recommended: callers meet no surprise
        statement: A result that doesn't fit the new number type is treated as with the existing types.
        scenarios:
          - A result is too large for the type | The operation runs | It behaves like its nearest existing type
      - text: It is an error
        statement: A result that doesn't fit the new number type is an error.
        scenarios:
          - A result is too large for the type | The operation runs | The call fails, naming the type
    fires: ["Support int64 in the sum_all() function"]
    quiet: ["Support lists in sum_all()"]

  - id: accelerator
    impact: high
    when: [gpu|cuda|opencl|vulkan|metal|simd|avx|avx2|neon|tpu|npu & support|add|implement|enable|use|accelerat*|backend|kernel]
    answered: [fallback|fall-back]
    subject: What happens without the hardware
    gap: It doesn't say what happens without the hardware.
    question: Where that hardware or its driver is missing, does the work fall back to the ordinary path, or fail?
    why: A silent fallback can be a hundred times slower and hide a broken set-up.
    options:
      - text: Fall back, with one warning
        recommended: the same program runs everywhere
        statement: Without the hardware, the work falls back to the ordinary path, with one warning.
        scenarios:
          - The hardware is missing | Someone asks for it | It runs, and warns
      - text: Fail, naming what is missing
        statement: Without the hardware, the call fails and names what is missing.
        scenarios:
          - The hardware is missing | Someone asks for it | It fails
    fires: ["Add a CUDA backend for blur()"]
    quiet: ["Add a cache for blur()"]

  - id: dependency
    impact: high
    when:
      - use|introduce|integrate|link|switch-to|adopt|add ... lib*|ffmpeg|openssl|boost|sqlite|protobuf
      - new|external|third-party dependency
    unless: [remove|drop|without]
    answered: [optional|bundle|vendor]
    subject: Whether the new dependency is optional
    gap: It doesn't say whether the new dependency is optional.
    question: Must everyone who builds the project have that library, or is it optional?
    why: A required library burdens every platform; an optional one doubles what must be tested.
    options:
      - text: Optional; without it the feature is left out
        recommended: existing builds keep working
        statement: The new library is optional, and without it the feature is left out of the build.
        scenarios:
          - The library isn't installed | Someone builds the project | The build succeeds without the feature
      - text: Required
        statement: The new library is required for every build.
        scenarios:
          - The library isn't installed | Someone builds the project | The build stops, naming it
    fires: ["Use libzip in the read_archive() function"]
    quiet: ["Use a buffer in read_archive()"]

  - id: persisted
    impact: high
    when: [persist|persistent|write|written|store|save ... ... ... disk|db|database|file & persist*|restart|permanent*|db|database]
    answered: [downgrade|older version|backward*]
    subject: What older versions do with the stored data
    gap: It doesn't say what older versions do with the stored data.
    question: Must an older version still be able to open the data once this has been stored in it?
    why: People roll back after a bad upgrade.
    options:
      - text: Yes; it ignores what it doesn't know
        recommended: rolling back stays safe
        statement: Older versions can still open the data, and ignore the newly stored part.
        scenarios:
          - The new version has stored it | An older version opens the data | It opens
      - text: No; it refuses with a clear message
        statement: Older versions refuse data that holds the newly stored part, with a clear message.
        scenarios:
          - The new version has stored it | An older version opens the data | It refuses
    fires: [Persist the retry_count argument to the database]
    quiet: [Print retry_count]

  - id: lint-rule
    impact: high
    when: [eslint|lint|linter & rule|warn|enforce|check|detect]
    answered: [recommended|opt-in|default|option]
    point: setting-default
    subject: Whether the rule is on by default
    gap: It doesn't say whether the rule is on by default.
    question: Is the check part of the recommended set, so that existing projects start to see it, or opt-in?
    why: A new default check can fail builds that passed yesterday.
    options:
      - text: Opt-in until the next major release
        recommended: upgrades stay painless
        statement: The new check is opt-in until the next major release.
        scenarios:
          - A project upgrades and changes nothing | Its code is checked | Nothing new is reported
      - text: On in the recommended set, as a warning
        statement: The new check is on in the recommended set, as a warning.
        scenarios:
          - A project upgrades and changes nothing | Its code is checked | New warnings appear
    fires: [Add a lint rule for unused_result]
    quiet: [Add a test for unused_result]

  - id: warning-builds
    impact: high
    when: [warn|warning & when|if|about|for|on]
    unless: [remove|disable|suppress|silence|hide|only|compiler]
    answered: [dev|development|production|debug|once]
    subject: Where the warning is given
    gap: It doesn't say where the warning is given.
    question: Is the warning given only in development builds, or in production too?
    why: In production the check costs time, and the warning fills logs that nobody can act on.
    options:
      - text: Only in development, once for each place
        recommended: it reaches whoever can fix it
        statement: The new warning is given only in development builds, once for each place.
        scenarios:
          - A production build meets the case | It runs | Nothing is logged
      - text: In every build
        statement: The new warning is given in every build.
        scenarios:
          - A production build meets the case | It runs | It is logged
    fires: ["Warn when the close() method is called twice"]
    quiet: ["Fail when close() is called twice"]

  - id: tls
    impact: high
    when: [https|tls|ssl & support|add|enable|option]
    answered: [self-signed|cert|certificate]
    subject: Where the certificate comes from
    gap: It doesn't say where the certificate comes from.
    question: Do people supply their own certificate and key, or does the tool generate one?
    why: A generated one works at once, but every client must be told to trust it.
    options:
      - text: They supply their own
        recommended: it works with any set-up
        statement: For the secure mode, people supply their own certificate and key.
        scenarios:
          - Someone has no certificate | They turn on the secure mode | They are told what to supply
      - text: It generates one if none is given
        statement: For the secure mode, a self-signed certificate is generated if none is given.
        scenarios:
          - Someone has no certificate | They turn on the secure mode | It starts, with a warning
    fires: ["Add TLS support to the serve() function"]
    quiet: ["Add gzip support to serve()"]

  - id: cancelling
    impact: high
    when: [cancel|abort|interrupt & allow|support|add|ability|way|option]
    answered: [partial|rollback|roll-back|cleanup]
    subject: What is left after cancelling
    gap: It doesn't say what is left after cancelling.
    question: When the work is cancelled part-way, is what was done so far kept, or undone?
    why: Half-finished state is what callers trip over next.
    options:
      - text: Kept, and the caller is told how far it got
        recommended: it can be resumed
        statement: Cancelled work keeps what was done, and tells the caller how far it got.
        scenarios:
          - Half the work is done | It is cancelled | The first half remains
      - text: Undone
        statement: Cancelled work is undone.
        scenarios:
          - Half the work is done | It is cancelled | Nothing remains
    fires: ["Allow cancelling the scan_all() function"]
    quiet: ["Allow repeating scan_all()"]

  - id: log-levels
    impact: high
    when: [log|logging & level|category|categories|verbosity|channel]
    answered: [backward*|existing|alias]
    subject: Whether existing log settings keep their meaning
    gap: It doesn't say whether existing log settings keep their meaning.
    question: Must today's log settings keep producing exactly the lines that they do now?
    why: People filter and alert on these lines.
    options:
      - text: Yes; the new ones only narrow or add
        recommended: nobody's monitoring breaks
        statement: Today's log settings keep producing the same lines.
        scenarios:
          - A set-up uses today's settings | It is upgraded | The log is unchanged
      - text: No; the release notes say how to adapt
        statement: Today's log settings may produce other lines, as the release notes explain.
        scenarios:
          - A set-up uses today's settings | It is upgraded | Some lines move
    fires: [Split the net_debug log category of the daemon]
    quiet: [Split the net_debug module]

  - id: speed-proof
    impact: high
    when: [optimize|optimise|speed-up|faster|vectori*|paralleli*]
    answered: [bit-exact|identical|tolerance|same-result]
    subject: What may be traded for speed
    gap: It doesn't say what may be traded for speed.
    question: Must the faster version give exactly the same results, or may they differ slightly, as in rounding or order?
    why: Most large gains come from allowing small differences.
    options:
      - text: Exactly the same
        recommended: no caller has to check
        statement: The faster version gives exactly the same results.
        scenarios:
          - The same input goes through the old and the new version | The results are compared | They are identical
      - text: Within a documented tolerance
        statement: The faster version may differ within a documented tolerance.
        scenarios:
          - The same input goes through the old and the new version | The results are compared | They differ by no more than that
    fires: ["Speed up the mean_of() function"]
    quiet: ["Document mean_of()"]
