topic: Scanning files for malware
for: feature
in: [brief]
process: true
when: [virus|malware|antivirus|anti-virus & scan|check|upload|file|attachment]
concerns:
  - id: meanwhile
    impact: high
    answered: [until|before]
    gap: It doesn't say whether a file is available before it is scanned.
    subject: Whether a file is available before it is scanned
    question: Can others open a file before its scan has finished, or if it can't be scanned?
    why: Locked archives can't be scanned, and scanners go down.
    options:
      - text: No, it is held until it is known to be clean
        recommended: nothing unchecked gets through
        statement: A file cannot be opened until a scan has found it clean.
        scenarios:
          - A file's scan has no result | Someone opens it | They are told that it is being held
      - text: Yes, with a warning
        statement: A file without a scan result can be opened after a warning.
        scenarios:
          - A file's scan has no result | Someone opens it | It opens after a warning
    fires: [Scan uploaded files for viruses]
    quiet: [Scan a barcode]

  - id: found
    impact: high
    answered: [quarantine|delete|reject]
    gap: It doesn't say what happens to an infected file.
    subject: What happens to an infected file
    question: What happens to a file that fails the scan?
    why: Scanners sometimes accuse harmless files.
    options:
      - text: It is locked away; an admin can release it
        recommended: false alarms can be put right
        statement: A flagged file is quarantined, its uploader is told, and an admin can release it.
        scenarios:
          - A file is flagged | The scan ends | It is quarantined
      - text: It is deleted and the uploader is told
        statement: A flagged file is deleted, and its uploader is told.
        scenarios:
          - A file is flagged | The scan ends | It is deleted
    fires: [Scan uploaded files for viruses]
    quiet: [Scan a barcode]
