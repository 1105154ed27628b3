topic: Translating posts and messages
for: feature
in: [brief, app]
when:
  - translate ... post|toot|=statuses|tweet|message|sms|msg|=texts|timeline|feed|tl|bio|chat|conversation|convo
  - post|toot|=statuses|tweet|message|sms|msg|=texts|inline|automatic|machine translation
  - translate|translation button|link
  - translation of|for ... post|toot|=statuses|tweet|message|sms|msg|=texts
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|chat|conversation|convo
unless: [error|string|interface|ui|missing|blog|file]
concerns:
  - id: trigger
    impact: high
    subject: When a post is translated
    answered: [button|automatic*|tap|click]
    gap: It doesn't say when a post is translated.
    question: Is it translated on a tap, or automatically?
    why: Translating everything costs money and hides the original.
    options:
      - text: On a tap, offered only when its language differs from the reader's
        recommended: only what is wanted is paid for
        statement: A post or message is translated on a tap, offered only when its language differs from the reader's.
        scenarios:
          - It is in another language | The reader sees it | A Translate link is shown
      - text: Automatically
        statement: A post or message is translated automatically.
        scenarios:
          - It is in another language | The reader sees it | It is already translated
    fires: [Translate posts in my timeline]
    quiet: [Translate the error messages in the feed]

  - id: service
    point: languages.outside-service
    impact: high
    subject: What may be sent away for translation
    answered: [on-device|offline|self-host*|private]
    gap: It doesn't say what may be sent away for translation.
    question: May private posts and messages be sent to an outside translation service?
    why: Their authors never agreed to it.
    options:
      - text: Public posts only
        recommended: private words stay private
        statement: An outside translation service gets public posts only.
        scenarios:
          - A private post is foreign | The reader wants it translated | It isn't offered
      - text: Anything, after a warning
        statement: An outside translation service gets anything, after a warning.
        scenarios:
          - A private post is foreign | The reader wants it translated | They are warned, then it is translated
      - text: Nothing; translation runs on our own side
        statement: An outside translation service gets nothing; translation runs on our own side.
        scenarios:
          - A private post is foreign | The reader wants it translated | It is translated without leaving
    fires: [Translate posts in my timeline]
    quiet: [Translate the error messages in the feed]

  - id: display
    impact: high
    subject: How a translation is shown
    answered: [replace|below|under|inline]
    gap: It doesn't say how a translation is shown.
    question: Does the translation replace the text, or appear under it?
    why: Readers need to know which words are the author's.
    options:
      - text: In place of the text, labelled, with "Show original"
        recommended: it takes no extra room
        statement: A translation is shown in place of the text, labelled, with "Show original".
        scenarios:
          - A text was translated | The reader looks | They can switch back
      - text: Under the original
        statement: A translation is shown under the original.
        scenarios:
          - A text was translated | The reader looks | Both are visible
    fires: [Translate posts in my timeline]
    quiet: [Translate the error messages in the feed]
