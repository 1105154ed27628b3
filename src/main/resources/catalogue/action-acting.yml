topic: A step with consequences
kind: frame
in: [brief]
noun: item
when:
  - ^ =approve|=reject|=decline|=cancel|=close|=lock|=unlock|=block|=ban|=lift|=remove|=delete|=reset|=merge|=split|=revoke|=suspend|=deactivate|=activate|=complete|=finish|=confirm|clear-the|clear-all|clear-my|=withdraw|=end|=dismiss|=resolve|=reopen|=release|=discard|=sign|=finalize|=finalise|=unsubscribe|=unpublish|=unlink|=unassign|=disconnect|=escalate|=expire|=void|=terminate|=purge|=recover|=restore|=revert|=claim|=return|=leave|check-in|check-out
  - ^ accept ... terms|invitation|offer|request
unless:
  - ^ remove|close|clear|delete ... <control>|window
  - ^ return|split ... item|product|bill|payment
  - ^ leave ... feedback|comment|note|message|tip|review
  - ^ unlock ... after|when|once
concerns:
  - id: reversal
    answered: [undo|revers*|permanent*|final|restor*|irrevers*]
    impact: high
    gap: It doesn't say whether the step can be taken back.
    subject: Whether the step can be taken back
    question: Can <doing> be taken back after a slip?
    why: A step that is final needs a confirmation; one that isn't needs the earlier state kept.
    options:
      - text: Yes, by whoever may take the step
        recommended: a slip costs a click
        statement: The step can be taken back by whoever may take it, which restores the earlier state.
        scenarios:
          - The step was taken by mistake | It is taken back | The earlier state is restored
      - text: No; it asks for confirmation first
        statement: The step is final and asks for confirmation first.
        scenarios:
          - The confirmation is shown | Someone backs out | Nothing changes
    fires: [Lift a suspension]
    quiet: [Lift a suspension permanently]

  - id: telling
    answered: [notif*|<channel>|silent*|inform*|tell]
    unless: [my|their|own|terms]
    impact: high
    gap: It doesn't say whether those affected hear of the step.
    subject: Whether those affected hear of the step
    question: After <doing>, are the people it affects told?
    why: Otherwise they find out only when something has stopped working or vanished.
    options:
      - text: Yes, with who did it and why
        recommended: it saves them asking
        statement: The people affected by the step are told who took it and why.
        scenarios:
          - The step affects someone else | It is taken | They get a message with the name and the reason
      - text: No, they see it when they next look
        statement: Nobody is sent a message about the step.
        scenarios:
          - The step affects someone else | It is taken | No message is sent
    fires: [Close a case]
    quiet: [Close a case and notify the client]
