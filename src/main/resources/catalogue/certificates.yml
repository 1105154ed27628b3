topic: Course certificates
for: feature
in: [brief, app]
when: [certificate & course|completion|learner|student|training|webinar|attendee]
unless: [ssl|tls|birth|gift|medical]
concerns:
  - id: earned
    impact: high
    point: learning.completion
    unless: [linkedin|share|verify]
    answered: [pass|score]
    gap: It doesn't say what earns a certificate.
    subject: What earns a certificate
    question: What must someone have done to earn the certificate?
    why: Clicking through lessons proves little.
    options:
      - text: Finished every lesson and passed any tests
        recommended: it means something to an employer
        statement: A certificate needs every lesson finished and every test passed.
        scenarios:
          - A learner opened every lesson but failed the test | They ask for the certificate | It is refused
      - text: Reached the end
        statement: A certificate is given on reaching the end.
        scenarios:
          - A learner opened every lesson but failed the test | They ask for the certificate | It is issued
    fires: [Issue a certificate when a student finishes a course]
    quiet: [Renew the TLS certificate for the course site]

  - id: verify
    impact: high
    answered: [verif*]
    gap: It doesn't say whether a certificate can be verified.
    subject: Whether a certificate can be verified
    question: Must an employer be able to check that a certificate is real?
    why: A PDF is easy to edit.
    options:
      - text: Yes, by a link on it
        recommended: forgeries are caught
        statement: Each certificate carries a link that confirms its holder, course and date.
        scenarios:
          - An employer is shown a certificate | They want to check it | The link confirms it
      - text: No, a PDF is enough
        statement: A certificate is a PDF with no means of checking.
        scenarios:
          - An employer is shown a certificate | They want to check it | They can't check it
    fires: [Issue a certificate when a student finishes a course]
    quiet: [Renew the TLS certificate for the course site]

  - id: lasting
    impact: high
    unless: [linkedin|share]
    answered: [expir*]
    gap: It doesn't say whether a certificate stays valid.
    subject: Whether a certificate stays valid
    question: Does a certificate stay valid for good, even if the course changes?
    why: Compliance training usually has to be repeated.
    options:
      - text: Yes, for good
        recommended: it records what was done then
        statement: A certificate stays valid when its course changes.
        scenarios:
          - A certificate is two years old | The course gains a lesson | It stays valid
      - text: It expires after a period set for the course
        statement: A certificate expires after a period set for its course.
        scenarios:
          - A certificate is two years old | The course gains a lesson | It is valid until that period ends
    fires: [Issue a certificate when a student finishes a course]
    quiet: [Renew the TLS certificate for the course site]
