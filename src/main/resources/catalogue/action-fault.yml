topic: Something that doesn't work
kind: frame
in: [code]
noun: case
unless:
  - ^ do not
when:
  - ^ can-not|unable|fail|error|crash|segmentation-fault|segfault|uncaught
  - does|do|is|are|will|can not
  - =fails|=failure|=crashes|=broken|=unsupported
concerns:
  - id: remedy
    answered: [clear|better|helpful ... error|message]
    impact: high
    gap: It doesn't say whether the case must work or fail clearly.
    subject: Whether the case must work or fail clearly
    question: Must this case work, or is a clear error with a way round it enough?
    why: Making it work may be a new feature; explaining why it doesn't is a small fix.
    options:
      - text: It must work
        recommended: that is what was reported
        statement: The reported case works, and a test reproduces it.
        scenarios:
          - The reported steps are set up | They are followed | They succeed
      - text: A clear error that names a way round it
        statement: The reported case is refused with a message that names the cause and a way round it.
        scenarios:
          - The reported steps are set up | They are followed | A message names the cause and a way round it
    fires: ["Cannot open large archives with read_all()\n\nI tried twice."]
    quiet: ["Cannot open large archives\n\nIt should give a clear error."]

  - id: regression
    answered: [regression|=used-to|=worked|no-longer]
    impact: high
    gap: It doesn't say whether it worked in an earlier release.
    subject: Whether it worked in an earlier release
    question: Did this work in an earlier release? If so, reply with which.
    why: Something that broke needs a patch for released versions; something new can wait for the next one.
    options:
      - text: No, or not known; fix it in the next release
        recommended: released versions stay untouched
        statement: The fix ships in the next release only.
        scenarios:
          - The next release is out | The reported steps are followed | The fix is there
      - text: Yes; patch the current release too
        statement: The fix also ships as a patch to the current release.
        scenarios:
          - The patch is installed | The reported steps are followed | The fix is there
    fires: ["Unable to call print_label()\n\nI tried twice today."]
    quiet: ["Unable to print labels\n\nThis regression should be fixed."]
