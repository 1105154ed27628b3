topic: Pinning and favourites
for: feature
noun: item
when:
  - pin|unpin ... message|chat|conversation|post|note|item|tab|file|project|comment|channel|contact|folder|thread|top
  - ^ favourite|favorite|bookmark|star a|an|any|my
  - to|can|add|support favourite|favorite|bookmark|star
  - as favourite|favorite
  - as a favourite|favorite
  - to|in ... =favourites|=favorites
  - favourite|favorite list
  - wishlist|wish-list
unless:
  - pin code|number|lock
  - pin ... version|dependency|map
  - star rating|rate
  - with|enter ... pin
  - a|my|their pin
  - ^ show|display|highlight|hide|indicate & =pinned
  - reorder|sort|rearrange|drag ... =pinned
  - toot|boost|reblog|repost|retweet|retoot|re-blog|hashtag|column
  - pin & profile
  - bookmark|favourite|favorite|star & post|message
  - pin ... chat|conversation
concerns:
  - id: whose
    impact: high
    subject: Who sees a pin
    when: [pin]
    unless: [chat|conversation|tab|contact & list|top]
    answered:
      - everyone|personal|private|myself|admin|moderator|profile
      - all member|user|participant
      - for|only me
    gap: It doesn't say whether a pin is personal or seen by everyone.
    question: When someone pins something, is it pinned just for them or for everyone?
    why: A shared pin is an announcement and needs rules; a personal one is only a reminder.
    options:
      - text: Just for them
        recommended: nobody can rearrange things for others
        statement: A pin is seen only by the person who set it.
        scenarios:
          - Two people see the same list | One pins something | The other's list is unchanged
      - text: For everyone who can see it
        statement: A pin is shown to everyone who can see what was pinned.
        scenarios:
          - Two people see the same list | One pins something | It is pinned for both
    fires: [Let people pin messages]
    quiet: [Pin a post for everyone, Pin the dependency version, Sort my pinned notes]

  - id: how-many
    impact: high
    subject: How many things can be pinned
    when: [pin]
    answered: [<number>, multiple|several|unlimited|limit|single]
    gap: It doesn't say how many things can be pinned at once.
    question: How many things can be pinned at once?
    why: With too many pins, nothing stands out.
    options:
      - text: Any number, the latest pin first
        recommended: people can judge for themselves
        statement: Any number of things can be pinned, and the latest pin comes first.
        scenarios:
          - Five things are pinned | Another is pinned | All six are pinned and it is first
      - text: One; a new pin replaces it
        statement: Only one thing is pinned at a time; a new pin replaces it.
        scenarios:
          - One thing is pinned | Another is pinned | Only the new one is pinned
    fires: [Pin notes to the top]
    quiet: [Pin up to 3 chats]

  - id: found
    impact: high
    subject: Where favourites are found
    when: [favourite|favorite|bookmark|star|wishlist|wish-list]
    answered: [list|tab|page|section|top|filter|folder|menu|sidebar]
    gap: It doesn't say where people find what they have saved.
    question: Where do people find the things they have marked?
    why: Marking is only useful if they are easy to get back to.
    options:
      - text: In a list of their own
        recommended: everything saved is in one place
        statement: What a person marks appears in a separate list, latest first.
        scenarios:
          - <A user> marked something | They open their list | It is first
      - text: At the top of the usual list
        statement: What a person marks moves to the top of its usual list.
        scenarios:
          - <A user> marked something | They open the usual list | It is above the unmarked ones
    fires: [Mark recipes as favourites]
    quiet: [Add a favourites list, Open files in my favourite editor]

  - id: private
    impact: medium
    subject: Who sees someone's favourites
    when: [favourite|favorite|bookmark|star|wishlist|wish-list]
    answered: [private|public|share|friend]
    gap: It doesn't say whether others can see what someone has saved.
    question: Can other people see what someone has marked?
    why: What people save can reveal a lot about them.
    options:
      - text: No
        recommended: nothing is revealed by surprise
        statement: A person's favourites and bookmarks are visible only to them.
        scenarios:
          - <A user> marked something | Someone else views their profile | It is not shown
      - text: Yes, on their profile
        statement: A person's favourites and bookmarks are shown on their profile.
        scenarios:
          - <A user> marked something | Someone else views their profile | It is shown
    fires: [I want to bookmark articles]
    quiet: [I want to bookmark articles and share them]
