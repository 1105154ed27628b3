topic: Making something available
kind: frame
in: [brief]
noun: content
when:
  - ^ publish|=expose|=release|=disseminate|=showcase|=advertise|=broadcast|=feature|=publicize|=publicise|=distribute|=promote|=announce|=share|=deliver|=offer|=post
  - ^ make & available|public
unless: [^ offer|deliver]
concerns:
  - id: audience
    point: who-sees
    answered: [public*|only|anyone|everyone|private*]
    impact: high
    gap: It doesn't say who can get at <thing> once it is out.
    subject: Who can get at <thing> once it is out
    question: Once out, who should be able to get at <thing>?
    why: What has been public may have been copied, and can't be called back.
    options:
      - text: Only people who already have access
        recommended: nothing is exposed by accident
        statement: Publishing <thing> reaches only people who already have access.
        scenarios:
          - Someone has no access | They follow a link to it | It is refused
      - text: Anyone, search engines included
        statement: Publishing <thing> reaches anyone, search engines included.
        scenarios:
          - Someone is not signed in | They follow a link to it | It opens
    fires: [Publish the duty roster]
    quiet: [Publish the roster to everyone]

  - id: later-changes
    answered: [snapshot|version|sync*|live|incremental*]
    impact: high
    gap: It doesn't say whether later changes to <thing> go out too.
    subject: Whether later changes to <thing> go out too
    question: After publishing <thing>, do later changes go out by themselves?
    why: Either half-finished edits leak, or the published copy goes stale.
    options:
      - text: No, only when it is published again
        recommended: unfinished edits stay private
        statement: Later changes to <thing> go out only on publishing again.
        scenarios:
          - The original was edited | A reader looks | They see what was last published
      - text: Yes, at once
        statement: Later changes to <thing> go out at once.
        scenarios:
          - The original was edited | A reader looks | They see the edit
    fires: [Publish price lists to the partner site]
    quiet: [Publish a snapshot of the price list]
