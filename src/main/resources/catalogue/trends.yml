topic: Trends and discovery
for: feature
in: [brief, app]
when:
  - trending|=trends & hashtag|tag|topic|post|toot|=statuses|tweet|link|news|tab|section|hide|disable
  - explore|discover tab|page|section
  - who to follow
  - follow|account suggestion|recommendation
  - suggested user|account|people|person|someone|follows
  - profile|user directory
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [chart|sales|report|ldap]
concerns:
  - id: basis
    impact: high
    subject: What earns a place among trends and suggestions
    unless: [hide|disable|remove|turn-off]
    answered: [local|federat*|friends-of|based-on]
    gap: It doesn't say what earns a place among trends and suggestions.
    question: "What earns a place there: activity on this server, across all known servers, or among the people someone follows?"
    why: Small servers have too little activity; wide ones lose their character.
    options:
      - text: Everything the server sees, counting distinct people
        recommended: it is lively and hard to game
        statement: Trends and suggestions are drawn from everything the server sees, counting distinct people.
        scenarios:
          - A topic is busy elsewhere only | The section is opened | It is listed
      - text: This server's people only
        statement: Trends and suggestions are drawn from this server's people only.
        scenarios:
          - A topic is busy elsewhere only | The section is opened | It isn't listed
      - text: The people someone follows
        statement: Trends and suggestions are drawn from the people someone follows.
        scenarios:
          - A topic is busy elsewhere only | The section is opened | It is listed only if they use it
    fires: [Show trending hashtags]
    quiet: [Show sales trends by topic]

  - id: review
    impact: high
    subject: Whether trends and suggestions are reviewed
    unless: [hide|disable|remove|turn-off]
    answered: [approv*|review*|moderat*]
    gap: It doesn't say whether trends and suggestions are reviewed.
    question: Must a moderator approve something before it is promoted there?
    why: Spam and abuse can trend too.
    options:
      - text: Once a moderator has approved them
        recommended: nothing harmful is promoted
        statement: Trends and suggestions appear once a moderator has approved them.
        scenarios:
          - A new topic surges | The section is opened | It waits for approval
      - text: At once, and moderators can remove them
        statement: Trends and suggestions appear at once, and moderators can remove them.
        scenarios:
          - A new topic surges | The section is opened | It is listed
    fires: [Show trending hashtags]
    quiet: [Show sales trends by topic]

  - id: consent
    impact: high
    subject: Whether people can stay out of trends and suggestions
    unless: [hide|disable|remove|turn-off]
    answered: [opt-in|opt-out|consent]
    gap: It doesn't say whether people can stay out of trends and suggestions.
    question: Are people and their posts featured only if they have agreed?
    why: Sudden attention can bring harassment.
    options:
      - text: Only if they have opted in
        recommended: attention is their choice
        statement: People and their posts are featured only if they have opted in.
        scenarios:
          - An author never chose | Their post is popular | It isn't featured
      - text: Unless they have opted out
        statement: People and their posts are featured unless they have opted out.
        scenarios:
          - An author never chose | Their post is popular | It is featured
    fires: [Show trending hashtags]
    quiet: [Show sales trends by topic]

  - id: off
    impact: high
    subject: Who can turn trends and suggestions off
    when: [hide|disable|remove|turn-off]
    answered: [admin*|myself|per-user]
    gap: It doesn't say who can turn trends and suggestions off.
    question: Is it turned off by each person for themselves, or by an admin for everyone?
    why: One is a preference and the other a policy.
    options:
      - text: By each person, or by an admin for all
        recommended: both needs are met
        statement: Trends and suggestions are turned off by each person, or by an admin for all.
        scenarios:
          - A member dislikes them | They open their settings | They can turn them off
      - text: By an admin only
        statement: Trends and suggestions are turned off by an admin only.
        scenarios:
          - A member dislikes them | They open their settings | They can't
    fires: [Hide trending hashtags]
    quiet: [Show sales trends by topic]

  - id: parts
    impact: high
    subject: How much of discovery is hidden
    when: [hide|disable|remove|turn-off]
    answered: [whole|entire|individual|specific]
    gap: It doesn't say how much of discovery is hidden.
    question: Does the whole section go, or can single topics and suggestions be dismissed?
    why: Often only a few items are unwelcome.
    options:
      - text: Single items, or the whole section
        recommended: it fits either wish
        statement: Of trends and suggestions, people can hide single items, or the whole section.
        scenarios:
          - One topic is unwelcome | The person opens its menu | They can dismiss it
      - text: Only the whole section
        statement: Of trends and suggestions, people can hide only the whole section.
        scenarios:
          - One topic is unwelcome | The person opens its menu | They can't dismiss it alone
    fires: [Hide trending hashtags]
    quiet: [Show sales trends by topic]
