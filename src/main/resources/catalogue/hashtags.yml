topic: Hashtags
for: feature
when:
  - hashtag|hash-tag
  - follow|subscribe|pin|feature ... =tag|=tags & toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [mute|filter|block|blacklist ... hashtag|tag, trend*|git]
concerns:
  - id: where
    impact: high
    subject: Where posts from a followed hashtag appear
    when: [follow|subscribe|pin|save|track|favourite|favorite|fav|fave]
    answered: [home|column|list|separate]
    gap: It doesn't say where posts from a followed hashtag appear.
    question: Do posts with the hashtag go into the home timeline, or into a feed of their own?
    why: A busy tag can drown out the people someone follows.
    options:
      - text: In the home timeline, labelled with the tag
        recommended: it is seen, and the reason is clear
        statement: Posts with a followed hashtag appear in the home timeline, labelled with the tag.
        scenarios:
          - A hashtag is followed | A stranger uses it | It is in Home with the label
      - text: In a feed of their own
        statement: Posts with a followed hashtag appear in a feed of their own.
        scenarios:
          - A hashtag is followed | A stranger uses it | It is only in that feed
    fires: [Follow a hashtag]
    quiet: [Mute a hashtag]

  - id: sources
    impact: high
    subject: Which posts a hashtag gathers
    when: [follow|search|timeline|feed|tl|list|column|page|browse|subscribe|pin|support]
    unless: [autocomplete|suggest*|case|character|unicode|underscore]
    answered: [local|remote|federat*]
    gap: It doesn't say which posts a hashtag gathers.
    question: Does it cover posts from this server only, or from every server it knows?
    why: The wider set is fuller and less moderated.
    options:
      - text: Public posts from every known server
        recommended: topics cross servers
        statement: A hashtag gathers public posts from every known server.
        scenarios:
          - A post on another server uses it | The hashtag is opened | The post is there
      - text: Public posts from this server only
        statement: A hashtag gathers public posts from this server only.
        scenarios:
          - A post on another server uses it | The hashtag is opened | It isn't there
    fires: [Follow a hashtag]
    quiet: [Mute a hashtag]

  - id: same
    impact: high
    when: [follow|subscribe|pin|search|case|accent|support|unicode]
    subject: Which spellings count as one hashtag
    answered: [case|accent*|capital*]
    gap: It doesn't say which spellings count as one hashtag.
    question: Do spellings that differ in capitals or accents count as the same hashtag?
    why: Otherwise one topic splits into several.
    options:
      - text: Yes, whether they differ in capitals or accents, and each is shown as typed
        recommended: the topic stays together
        statement: Hashtags are the same if they differ only in capitals or accents, and each is shown as typed.
        scenarios:
          - Posts use Cafe and café as tags | One of them is opened | Both posts are there
      - text: Only if they differ in capitals
        statement: Hashtags are the same if they differ only in capitals.
        scenarios:
          - Posts use Cafe and café as tags | One of them is opened | Only one is there
    fires: [Follow a hashtag]
    quiet: [Mute a hashtag]

  - id: suggested
    impact: high
    subject: Which hashtags are suggested
    when: [autocomplete|auto-complete|suggest*|complete]
    answered: [recent*|popular|history]
    gap: It doesn't say which hashtags are suggested.
    question: "Which hashtags are suggested first: the person's own recent ones, or popular ones?"
    why: Popular ones may be offensive or beside the point.
    options:
      - text: Their own recent ones, then popular ones
        recommended: people reuse their tags
        statement: Hashtag suggestions start with their own recent ones, then popular ones.
        scenarios:
          - Someone types the start of a tag | Suggestions appear | Their own are on top
      - text: The most popular
        statement: Hashtag suggestions start with the most popular.
        scenarios:
          - Someone types the start of a tag | Suggestions appear | The most used are on top
    fires: [Autocomplete hashtags]
    quiet: [Mute a hashtag]
