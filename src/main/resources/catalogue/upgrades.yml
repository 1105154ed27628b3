topic: Upgrading a library or platform
for: feature
when:
  - upgrade|update|bump|migrate ... react|angular|vue|python|java|jdk|node|nodejs|php|ruby|rails|django|spring|dotnet|typescript|electron|gradle|cmake|qt|postgres|postgresql|mysql|openssl|kotlin <number>
  - upgrade|bump ... dependency|library|sdk|framework|compiler
  - ^ update|upgrade|bump lib* to
  - update ... dependency|library|sdk to ... version|latest|<number>
unless: [after|since|when ... upgrade|update, automatic*, photo|music|media library]
concerns:
  - id: old-version
    impact: high
    when:
      - python|java|jdk|node|nodejs|php|ruby|rust|dotnet|sdk|compiler|postgres|postgresql|mysql|cmake|gradle|qt|library
    answered: [drop|minimum|both|backward*]
    gap: It doesn't say whether the old version must keep working.
    subject: Support for the old version
    question: Must it keep working with the old version too?
    why: Supporting both doubles the testing; dropping one strands whoever cannot move.
    options:
      - text: No, the new version becomes the minimum
        recommended: there is one version to test
        statement: After the upgrade, the new version is the minimum supported, and the release notes say so.
        scenarios:
          - The upgrade is released | Someone reads the requirements | The new version is given as the minimum
      - text: Yes, both for now
        statement: The product works with both the old and the new version.
        scenarios:
          - The old version is in use | The tests run | They pass
    fires: [Upgrade to Python 3.13, Bump the logging library to its latest version]
    quiet: [Upgrade to Java 21 and drop Java 11]

  - id: extent
    impact: high
    answered: [no behaviour|behavior|functional change, deprecat*]
    gap: It doesn't say whether the work ends once things run as before.
    subject: Extent of the upgrade
    question: Is the job done once everything works as before, or should it also adopt what is new?
    why: The first can take a day and the second weeks.
    options:
      - text: Done once everything works as before
        recommended: a small change is easy to check and to undo
        statement: The upgrade changes only what the new version requires; behaviour stays the same.
        scenarios:
          - The upgrade is made | The existing tests run | They pass
      - text: Also replace whatever the new version deprecates
        statement: The upgrade also replaces every use of what the new version deprecates.
        scenarios:
          - The upgrade is made | The product is built | No deprecation warning appears
    fires: [Migrate to Angular 18]
    quiet: [Upgrade to Angular 18 with no behaviour change]

  - id: blockers
    impact: high
    answered: [incompatib*|compatib*]
    gap: It doesn't say what to do if something else does not work with the new version.
    subject: Dependencies that are not ready
    question: What if another dependency doesn't work with the new version?
    why: One straggler can turn a small upgrade into a large one.
    options:
      - text: Upgrade it too; if that is not possible, stop and report
        recommended: the work stays bounded
        statement: Dependencies that block the upgrade are upgraded with it; if one has no compatible release, the upgrade waits and that is reported.
        section: edge_cases
        scenarios:
          - A dependency has no compatible release | The upgrade is tried | It waits and the dependency is named
      - text: Replace or patch it, whatever it takes
        statement: A dependency that blocks the upgrade is replaced or patched as part of it.
        section: edge_cases
        scenarios:
          - A dependency has no compatible release | The upgrade is made | It is replaced or patched
    fires: [Migrate to Angular 18]
    quiet: [Upgrade to Angular 18 and replace incompatible plugins]
