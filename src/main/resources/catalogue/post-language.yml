topic: The language of posts
for: feature
in: [brief, app]
when:
  - filter|hide|detect*|select*|choose|set|tag|specify ... language & post|toot|=statuses|tweet|timeline|feed|tl
  - language filter|detection|selector|picker|tag & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - post|toot|=statuses|tweet language
  - post|toot|=statuses|tweet in ... language
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [translat*|programming|interface|ui]
concerns:
  - id: source
    impact: high
    subject: How a post's language is known
    answered: [detect*|author|manual*]
    gap: It doesn't say how a post's language is known.
    question: "How is a post's language known: set by its author, or detected?"
    why: Detection is often wrong on short posts, and authors forget to switch.
    options:
      - text: Set by its author, with a hint if the text looks different
        recommended: it is right most often
        statement: A post's language is set by its author, with a hint if the text looks different.
        scenarios:
          - An author writes in another language than usual | They post | They are offered the other language
      - text: Detected from the text
        statement: A post's language is detected from the text.
        scenarios:
          - An author writes in another language than usual | They post | It is set for them
    fires: [Filter the timeline by language]
    quiet: [Translate posts in another language]

  - id: unknown
    impact: high
    subject: What a language filter does with unclear posts
    answered: [unknown|undetermined|mixed]
    gap: It doesn't say what a language filter does with unclear posts.
    question: What happens to posts with no clear language, or several?
    why: A picture with no words would vanish.
    options:
      - text: They are shown
        recommended: nothing is lost to a guess
        statement: A post with no clear language is shown.
        scenarios:
          - A language filter is on | A wordless picture is posted | It appears
      - text: They are hidden
        statement: A post with no clear language is hidden.
        scenarios:
          - A language filter is on | A wordless picture is posted | It doesn't appear
    fires: [Filter the timeline by language]
    quiet: [Translate posts in another language]

  - id: places
    impact: high
    subject: Where a language filter applies
    when: [filter|hide|only]
    answered: [home|public|federated|local|follow*]
    gap: It doesn't say where a language filter applies.
    question: Does it apply to public timelines only, or also to people someone follows?
    why: People may follow a friend for only one of their languages.
    options:
      - text: Public timelines, and followed accounts only where set for each
        recommended: friends aren't silently hidden
        statement: A language filter applies to public timelines, and followed accounts only where set for each.
        scenarios:
          - A followed account posts in a filtered language | Home is read | It is shown unless set for that account
      - text: Every timeline
        statement: A language filter applies to every timeline.
        scenarios:
          - A followed account posts in a filtered language | Home is read | It is hidden
    fires: [Filter the timeline by language]
    quiet: [Translate posts in another language]
