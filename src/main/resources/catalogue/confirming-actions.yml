topic: Confirming before sending or posting
for: feature
in: [brief, app]
when:
  - confirm|confirmation|are-you-sure & boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|unfollow|follow|send|post|toot|=statuses|tweet|call|discard|leave
  - accidental*|by-mistake|by-accident & boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|unfollow|send|post|toot|=statuses|tweet|call|tap
  - undo send|sending
  - delay ... sending & undo|cancel
  - boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|unfollow|call|send & ask first|before
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|call|unfollow
unless: [email|e-mail|booking|payment|password|appointment|receipt]
concerns:
  - id: guard
    impact: high
    subject: How an accidental tap is caught
    answered: [dialog|undo|modal|popup|confirmation]
    gap: It doesn't say how an accidental tap is caught.
    question: Is the slip caught by asking first, or by a few seconds in which to undo it?
    why: The other person is alerted as soon as it happens.
    options:
      - text: A few seconds to undo, before anyone is alerted
        recommended: deliberate taps cost nothing
        statement: An accidental tap is caught by a few seconds to undo, before anyone is alerted.
        scenarios:
          - The control is tapped | It takes effect | Undo is offered
      - text: A question first
        statement: An accidental tap is caught by a question first.
        scenarios:
          - The control is tapped | It takes effect | The person is asked
    fires: [I keep boosting posts by accident]
    quiet: [Send a confirmation message for the booking]

  - id: off
    point: setting-default
    impact: high
    subject: Whether the check can be turned off
    answered: [optional|setting|default|preference]
    gap: It doesn't say whether the check can be turned off.
    question: Is the check on for everyone, and can it be turned off from the prompt itself?
    why: A prompt on a frequent action soon gets tapped through.
    options:
      - text: Off until turned on in the settings
        recommended: nobody is slowed unasked
        statement: The check against accidental taps is off until turned on in the settings.
        scenarios:
          - A person never chose | They use the action | Nothing is asked
      - text: On, with "Don't ask again"
        statement: The check against accidental taps is on, with "Don't ask again".
        scenarios:
          - A person never chose | They use the action | They are asked
      - text: Always on
        statement: The check against accidental taps is always on.
        scenarios:
          - A person never chose | They use the action | They are asked every time
    fires: [Ask for confirmation before boosting a post]
    quiet: [Send a confirmation message for the booking]

  - id: reverse
    impact: high
    subject: Whether reversing an action is checked too
    when: [boost|reblog|repost|retweet|retoot|re-blog|favourite|favorite|fav|fave|=like|follow]
    answered: [unboost|unfavourite|both]
    gap: It doesn't say whether reversing an action is checked too.
    question: Does it also apply when the action is taken back, such as undoing a like or repost?
    why: That is as easy to hit by accident.
    options:
      - text: No, only when doing it
        recommended: taking it back alerts nobody
        statement: The check against accidental taps applies to doing the action only.
        scenarios:
          - The action was done earlier | The person takes it back | Nothing is asked
      - text: Yes, also when taking it back
        statement: The check against accidental taps applies to both doing it and taking it back.
        scenarios:
          - The action was done earlier | The person takes it back | They are asked
    fires: [Ask for confirmation before boosting a post]
    quiet: [Send a confirmation message for the booking]
