topic: Filtering posts by word
for: feature
in: [brief, app]
when:
  - keyword|word|phrase|regex|regexp|hashtag|content filter|mute|muting|blacklist|blocklist
  - filter|mute|hide|block|blacklist ... keyword|=word|=words|phrase|hashtag|regex
  - hide|filter|mute ... post|toot|=statuses|tweet ... contain*
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|mute
unless: [search|table|report|product]
concerns:
  - id: result
    point: mechanics-hiding.trace
    impact: high
    subject: What is left of a filtered post
    answered: [collaps*|completely|placeholder|warning]
    gap: It doesn't say what is left of a filtered post.
    question: Does a matching post vanish, or collapse behind a note that can be opened?
    why: Vanished posts leave holes in conversations.
    options:
      - text: It collapses behind the filter's name, unless the filter is set to hide it
        recommended: wrong matches can be noticed
        statement: A post that matches a filter collapses behind the filter's name, unless the filter is set to hide it.
        scenarios:
          - A post matches | The timeline is read | It can be opened
      - text: It vanishes
        statement: A post that matches a filter vanishes.
        scenarios:
          - A post matches | The timeline is read | There is no sign of it
    fires: [Mute posts containing certain words]
    quiet: [A keyword filter for the product table]

  - id: places
    point: mechanics-hiding.elsewhere
    impact: high
    subject: Where a word filter applies
    answered: [notif*|everywhere|home]
    gap: It doesn't say where a word filter applies.
    question: "Where does the filter apply: timelines only, or also notifications, threads and profiles?"
    why: It may hide a message meant for the person.
    options:
      - text: In the places ticked for that filter
        recommended: spoilers and abuse need different reach
        statement: A word filter applies in the places ticked for that filter.
        scenarios:
          - A mention holds a filtered word | It arrives | It is hidden only if notifications were ticked
      - text: In timelines only
        statement: A word filter applies in timelines only.
        scenarios:
          - A mention holds a filtered word | It arrives | It is shown
      - text: Everywhere
        statement: A word filter applies everywhere.
        scenarios:
          - A mention holds a filtered word | It arrives | It is hidden
    fires: [Mute posts containing certain words]
    quiet: [A keyword filter for the product table]

  - id: matching
    impact: high
    subject: What a word filter matches
    answered: [whole-word|regex|regexp|substring]
    gap: It doesn't say what a word filter matches.
    question: Does "cat" also match "category", and are warnings, links and picture descriptions searched too?
    why: Loose matching hides innocent posts.
    options:
      - text: Whole words, in any text of the post
        recommended: it causes few surprises
        statement: A word filter matches whole words, in any text of the post.
        scenarios:
          - "\"cat\" is filtered | A post says \"category\" | The post is shown"
      - text: Any part of a word, in any text of the post
        statement: A word filter matches any part of a word, in any text of the post.
        scenarios:
          - "\"cat\" is filtered | A post says \"category\" | The post is filtered"
    fires: [Mute posts containing certain words]
    quiet: [A keyword filter for the product table]

  - id: expiry
    impact: high
    subject: How long a word filter lasts
    answered: [expir*|temporar*|permanent*|duration]
    gap: It doesn't say how long a word filter lasts.
    question: Can a filter end by itself after a set time?
    why: Many are only wanted during an event.
    options:
      - text: Until removed, or for a period that they pick
        recommended: it isn't forgotten
        statement: A word filter lasts until removed, or for a period that they pick.
        scenarios:
          - A filter is being added | The person saves it | They can pick a week
      - text: Until removed
        statement: A word filter lasts until removed.
        scenarios:
          - A filter is being added | The person saves it | No period is offered
    fires: [Mute posts containing certain words]
    quiet: [A keyword filter for the product table]
