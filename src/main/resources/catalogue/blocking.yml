topic: Blocking, muting and reporting
for: feature
noun: person
when:
  - block|ban|unblock ... user|person|people|contact|member|number|account|sender|someone|stranger|caller|spammer
  - report|flag ... abuse|spam|harassment|inappropriate|offensive|abusive
  - blocklist|block-list
  - =blocked user|people|contact|account|number
unless:
  - block & ip
  - code|text|building block
  - mute ... microphone|mic|audio|video
  - block ... from ... submit|save|edit|login|log-in
  - block number|height|hash|size
  - block ... instance|domain|server|screenshot|word|keyword
  - unknown ... sender|number
  - toot|timeline
  - import|export|instance|domain & blocklist|block-list
concerns:
  - id: effect
    impact: high
    subject: What blocking stops
    when: [block|blocklist]
    answered: [block ... from, shared|common group, hide|invisible]
    gap: It doesn't say what a block stops.
    question: When someone is blocked, what exactly stops?
    why: People who block expect to be left alone, but the two may still share groups or pages.
    options:
      - text: Direct contact stops, and their content is hidden from the blocker
        recommended: the blocker is left alone wherever they meet
        statement: A blocked person cannot contact the blocker, and what they write in shared places is hidden from the blocker.
        scenarios:
          - Two people share a group and one blocked the other | The blocked person writes there | Everyone but the blocker sees it
      - text: Only direct contact stops
        statement: A blocked person cannot contact the blocker directly; shared places are unchanged.
        scenarios:
          - Two people share a group and one blocked the other | The blocked person writes there | The blocker sees it
      - text: Neither can see or find the other at all
        statement: After a block, neither person can see, find or contact the other.
        scenarios:
          - One person blocked another | Either searches for the other | Nothing is found
    fires: [Let people block other users]
    quiet: [Add code blocks for users, Block a user from calling me]

  - id: told
    impact: high
    subject: Whether a blocked person is told
    when: [block|blocklist]
    answered: [notif*|silent*|told|know|aware|inform*]
    gap: It doesn't say whether the blocked person finds out.
    question: Is the blocked person told?
    why: Being told can provoke them; not being told leaves them waiting for a reply.
    options:
      - text: No
        recommended: it is safer for the person who blocked
        statement: A blocked person is not told of the block.
        scenarios:
          - Someone has been blocked | They try to make contact | Nothing tells them of the block
      - text: Yes, when they try to make contact
        statement: A blocked person who tries to make contact is told of the block.
        scenarios:
          - Someone has been blocked | They try to make contact | They are told of the block
    fires: [Let people block other users]
    quiet: [Silently block a contact]

  - id: duration
    impact: high
    subject: How long a mute or ban lasts
    when: [mute|ban]
    answered: [<number> <time-unit>, permanent*|forever|temporar*|until|indefinite*|duration|period]
    gap: It doesn't say how long it lasts.
    question: How long does it last before things go back to normal?
    why: If it never ends, people forget about it; if it ends by itself, the nuisance may return.
    options:
      - text: Whoever sets it picks a period, or no end
        recommended: it suits both a passing nuisance and a lasting one
        statement: Whoever sets a mute or ban picks a period or no end, and can lift it early.
        scenarios:
          - It was set for one day | A day passes | It is lifted
      - text: Until it is lifted by hand
        statement: A mute or ban lasts until someone lifts it.
        scenarios:
          - It was set a year ago | Nobody lifts it | It still applies
    fires: [Let people ban a member]
    quiet: [Mute a chat for 8 hours]

  - id: reports
    point: moderation
    impact: high
    subject: What happens to reported content
    when: [report|flag]
    answered: [moderator|review*|queue|hidden|admin]
    gap: It doesn't say what happens to something once it is reported.
    question: What happens to something once it is reported?
    why: Hiding it at once lets anyone silence others; leaving it up lets harm continue.
    options:
      - text: It stays up until a moderator decides
        recommended: false reports can't silence anyone
        statement: Reported content stays visible to others until a moderator keeps or removes it.
        scenarios:
          - A post is visible | Someone reports it | It stays visible and is listed for moderators
      - text: It is hidden until a moderator decides
        statement: Reported content is hidden until a moderator keeps or removes it.
        scenarios:
          - A post is visible | Someone reports it | It is hidden and listed for moderators
    fires: [Let people report offensive posts]
    quiet: [Report spam to a moderator]
