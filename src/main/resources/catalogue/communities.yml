topic: Groups on a social network
for: feature
in: [app]
when: [=groups|=communities & support|add|create|join|federat*]
needs: [toot|timeline|feed|tl|=instance|=instances|federat*|fediverse]
unless: [notification|notif|emoji|chat|list]
concerns:
  - id: reading
    impact: high
    subject: Who reads a group's posts
    answered: [private|public]
    gap: It doesn't say who reads a group's posts.
    question: Can anyone read what is posted to a group, or only its members?
    why: Members' servers get a copy either way.
    options:
      - text: Anyone or members only, as its owner sets
        recommended: both kinds are needed
        statement: A group's posts are read by anyone or members only, as its owner sets.
        scenarios:
          - A stranger opens a group | They look at its posts | It follows that setting
      - text: Anyone
        statement: A group's posts are read by anyone.
        scenarios:
          - A stranger opens a group | They look at its posts | They can read them
    fires: ["Support for groups\n\nI would like to join them from my instance."]
    quiet: ["Support for groups\n\nI would like to join them in the shop."]

  - id: where
    impact: high
    subject: Where a group's posts appear
    answered: [home]
    gap: It doesn't say where a group's posts appear.
    question: Do a group's posts appear in members' home timelines, or only in the group?
    why: A busy group would drown everything else.
    options:
      - text: In the group, and in Home for members who choose that
        recommended: nobody is flooded
        statement: A group's posts appear in the group, and in Home for members who choose that.
        scenarios:
          - Someone posts to a group | A member opens Home | It is there only by choice
      - text: In the group and in every member's Home
        statement: A group's posts appear in the group and in every member's Home.
        scenarios:
          - Someone posts to a group | A member opens Home | It is there
    fires: ["Support for groups\n\nI would like to join them from my instance."]
    quiet: ["Support for groups\n\nI would like to join them in the shop."]

  - id: moderating
    point: moderation
    impact: high
    subject: Who moderates a group
    answered: [moderat*|admin*]
    gap: It doesn't say who moderates a group.
    question: "Who moderates a group: its own owners, or the server's moderators?"
    why: Members come from servers with different rules.
    options:
      - text: Its owners, under the rules of the server that hosts it
        recommended: the work is spread
        statement: A group is moderated by its owners, under the rules of the server that hosts it.
        scenarios:
          - A post breaks the group's rules | It is reported | The owners get the report
      - text: The hosting server's moderators only
        statement: A group is moderated by the hosting server's moderators only.
        scenarios:
          - A post breaks the group's rules | It is reported | They get the report
    fires: ["Support for groups\n\nI would like to join them from my instance."]
    quiet: ["Support for groups\n\nI would like to join them in the shop."]
