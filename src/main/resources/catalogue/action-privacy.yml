topic: Keeping something private
kind: frame
in: [brief, app]
noun: data
when:
  - be|stay|remain|keep|kept ... private|confidential|secret|anonymous|=hidden|=protected|=secure|=safe
concerns:
  - id: from-whom
    point: who-sees
    answered: [from ... admin|staff|user|public|other|everyone]
    impact: high
    gap: It doesn't say whom it is kept from.
    subject: Whom it is kept from
    question: "Kept from whom: other users, or the staff who run the product too?"
    why: Keeping it from staff means that nobody can help when it is lost.
    options:
      - text: Other users; staff may look when needed, and that is recorded
        recommended: support stays possible and leaves a trace
        statement: It is kept from other users, and each look by staff is recorded.
        scenarios:
          - A member of staff opens it | The record of access is read | It names them and the time
      - text: Everyone but its owner
        statement: It is kept from everyone but its owner, staff included.
        scenarios:
          - A member of staff is signed in | They try to open it | It is refused
    fires: [My diary must stay private]
    quiet: [My diary must stay private from staff]
