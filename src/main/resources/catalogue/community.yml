topic: Communities and forums
in: [brief]
noun: post
when:
  - add|build|create|need|want|start|host|provide|with a|an ... forum
  - online|discussion|community forum
  - forum site|website|platform|where
  - discussion|message board
  - online community
  - community site|website|platform|app|portal
  - social network|networking
  - participate|join|start|engage ... =discussion|=discussions
  - ask and answer question
  - connect|interact with other|fellow|like-minded
unless: [from|on|in|to the|our ... forum|board, other system|service|app|device|tool|component|module|plugin]
concerns:
  - id: access
    impact: high
    answered: [public|private|invite*|members-only|anonymous*|registered, only ... can|may]
    gap: It doesn't say who can read and who can post in the community.
    subject: Who can read and post
    question: Who can read the discussions, and who can post?
    why: Open discussions draw newcomers, but people say less when anyone can read it.
    options:
      - text: Anyone reads; members post
        recommended: newcomers can look first, and every post has an owner
        statement: Anyone can read the community's discussions, and only signed-in members can post.
        scenarios:
          - A visitor is not signed in | They try to reply | They are asked to sign in
      - text: Members only, for both
        statement: Only signed-in members can read or post in the community's discussions.
        scenarios:
          - A visitor is not signed in | They open a discussion | They are asked to sign in
    fires: [I need a forum for beekeepers]
    quiet: [I need a private forum, Mute notifications from a forum, Interact with other services]

  - id: moderation
    point: moderation
    impact: high
    answered: [moderat*|approv*|flag|ban]
    gap: It doesn't say how spam and abuse are dealt with.
    subject: Dealing with abusive posts
    question: How are spam and abusive posts dealt with?
    why: Checking everything first slows conversation; checking nothing drives people away.
    options:
      - text: Posts appear at once; members report, moderators remove
        recommended: conversation flows and abuse still gets handled
        statement: Community posts appear at once. Members can report a post, and moderators can remove it and suspend its author.
        scenarios:
          - A post was reported | A moderator removes it | Members no longer see it
      - text: A moderator approves each post first
        statement: A community post appears only after a moderator approves it.
        scenarios:
          - A post awaits approval | Another member opens the discussion | It is not shown
    fires: [Add a discussion board]
    quiet: [Add a forum with moderators]

  - id: shape
    impact: high
    answered: [category|subforum|group|channel|by-topic|best-answer|feed]
    gap: It doesn't say how discussions are organised.
    subject: How discussions are organised
    question: How are the discussions organised?
    why: Topics, member-run groups and questions with answers are quite different products.
    options:
      - text: In topics that we set up
        recommended: a young community isn't spread too thin
        statement: Discussions sit in topics set up by staff, with the most recently active first.
        scenarios:
          - A topic has an old discussion | Someone replies to it | It moves to the top
      - text: In groups that members create
        statement: Members create and join groups, each with its own discussions.
        scenarios:
          - A member is signed in | They create a group | Others can join and post in it
      - text: As questions, with the best answer on top
        statement: Each discussion is a question whose answers are ordered by members' votes.
        scenarios:
          - A question has two answers | The second gets more votes | It is shown first
    fires: [Build an online community for runners]
    quiet: [Build a forum with a category for each sport]
