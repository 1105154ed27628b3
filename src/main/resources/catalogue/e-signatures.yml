topic: Signing documents
for: feature
in: [brief]
process: true
when:
  - e-sign|e-signature|esign*|docusign
  - electronic|digital signature
  - sign ... contract|document|agreement|nda|proposal|quote|offer-letter|lease|waiver
unless: [sign-in|sign-up|sign-off|certificate|commit|binary|package]
concerns:
  - id: proof
    impact: high
    answered: [eidas|qualified|docusign|identity]
    gap: It doesn't say how a signer is identified.
    subject: How a signer is identified
    question: How sure must you be of who signed?
    why: Stronger proof holds up better in a dispute, and costs more for each signature.
    options:
      - text: An emailed link, with the time and address recorded
        recommended: it is enough for most business contracts
        statement: A signer is identified by an emailed link, and the time and network address are recorded.
        scenarios:
          - A signer got the request | They sign | The signature is recorded with its evidence
      - text: A checked identity, through a signing provider
        statement: A signer's identity is checked by a signing provider.
        scenarios:
          - A signer got the request | They sign | Their identity is checked first
    fires: [Let clients sign contracts electronically]
    quiet: [Sign in to see a document]

  - id: order
    impact: high
    answered: [in-order|sequential*|countersign|parallel]
    gap: It doesn't say in what order people sign.
    subject: In what order people sign
    question: When several people must sign, is there a set order?
    why: Companies often countersign only after the other side has.
    options:
      - text: The sender chooses the order
        recommended: it suits countersigning
        statement: The sender sets the order of signers, and each is asked in turn.
        scenarios:
          - A document has two signers | It is sent | Only the first is asked
      - text: No, all are asked at once
        statement: All signers are asked at once.
        scenarios:
          - A document has two signers | It is sent | Both are asked
    fires: [Let clients sign contracts electronically]
    quiet: [Sign in to see a document]

  - id: changed
    impact: high
    answered: [void|amend*|lock]
    gap: It doesn't say what happens when a document changes during signing.
    subject: What happens when a document changes during signing
    question: What if the document needs changing after someone has signed?
    why: A signature only counts for the text that the person saw.
    options:
      - text: It is withdrawn, and everyone signs the new one
        recommended: nobody is bound to text they didn't see
        statement: A document sent for signing cannot be edited; it is withdrawn and everyone signs the new version.
        scenarios:
          - One of two signers has signed | The text must change | Both must sign the new version
      - text: It is completed as it is, and an amendment is signed
        statement: A signed document is changed only through a separately signed amendment.
        scenarios:
          - One of two signers has signed | The text must change | An amendment is sent
    fires: [Let clients sign contracts electronically]
    quiet: [Sign in to see a document]
