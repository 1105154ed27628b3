topic: Digests
for: feature
in: [brief]
process: true
when:
  - digest
  - <frequency> summary|recap|roundup email
  - batch|bundle ... notification|email
  - too-many email|notification & group|batch|combine|bundle|fewer
unless: [hash|sha|auth*|image]
concerns:
  - id: urgent
    impact: high
    answered: [urgent|except|critical]
    gap: It doesn't say what is too urgent for the digest.
    subject: What is too urgent for the digest
    question: Does anything still go out at once, such as a direct mention or a request for approval?
    why: Holding those back makes colleagues wait.
    options:
      - text: Yes, whatever needs the person's action
        recommended: nobody is held up
        statement: Anything that needs the person's action is sent at once, and the rest waits for the digest.
        scenarios:
          - Someone gets the digest | They are asked to approve something | They are told at once
      - text: No, everything waits
        statement: Everything except security messages waits for the digest.
        scenarios:
          - Someone gets the digest | They are asked to approve something | It is in the next digest
    fires: [Send a daily digest instead of individual emails]
    quiet: [Compute the SHA digest of a file]

  - id: seen
    impact: high
    answered: [unread|missed]
    gap: It doesn't say whether a digest repeats what was seen.
    subject: Whether a digest repeats what was seen
    question: Does the digest leave out what the person has already seen in the product?
    why: A digest of old news is soon ignored.
    options:
      - text: Yes, only what they missed
        recommended: it stays worth opening
        statement: The digest holds only what the person has not seen.
        scenarios:
          - Someone has read an update | Their digest is made | The update is left out
      - text: No, it is a full record
        statement: The digest holds everything from its period.
        scenarios:
          - Someone has read an update | Their digest is made | The update is in it
    fires: [Send a daily digest instead of individual emails]
    quiet: [Compute the SHA digest of a file]
