topic: Lists of accounts
for: feature
in: [brief, app]
when:
  - add|remove|put ... to|from|in|on a|my list & user|account|people|person|someone|follow*|profile
  - =lists & timeline|feed|tl|follow*|user|account|people|person|someone|home|support|create|manage|edit
  - user|account|custom|exclusive =lists
  - list timeline|feed|tl|column
  - group|organi* ... people|accounts ... follow
  - ^ add|implement|support =lists
  - ^ =lists
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [mailing|bullet*|markdown|block|mute|todo, hashtag]
concerns:
  - id: follow
    impact: high
    subject: Whether list members must be followed
    answered: [without-follow*|not-follow*]
    gap: It doesn't say whether list members must be followed.
    question: Must someone be followed before they can be put on a list?
    why: Otherwise a list is a way to watch people unnoticed.
    options:
      - text: Only followed accounts
        recommended: people know who reads them
        statement: A list can hold only followed accounts.
        scenarios:
          - An account isn't followed | The person adds it to a list | They are asked to follow first
      - text: Any public account
        statement: A list can hold any public account.
        scenarios:
          - An account isn't followed | The person adds it to a list | It is added
    fires: [Add accounts I follow to a list]
    quiet: [Add the user to a mailing list]

  - id: home
    impact: high
    subject: Whether list members stay in the home timeline
    answered: [home|exclusive]
    gap: It doesn't say whether list members stay in the home timeline.
    question: Do posts from a list's members still appear in the home timeline?
    why: Many make lists to get busy accounts out of Home.
    options:
      - text: Yes, they stay in Home, unless the list is set to keep them out
        recommended: both uses are served
        statement: Posts from a list's members stay in Home, unless the list is set to keep them out.
        scenarios:
          - An account is on a list | It posts | It follows the list's setting
      - text: Yes, they always stay in Home
        statement: Posts from a list's members always stay in Home.
        scenarios:
          - An account is on a list | It posts | It is in both
    fires: [Add accounts I follow to a list]
    quiet: [Add the user to a mailing list]

  - id: private
    impact: high
    subject: Who can see a list
    answered: [private|public|share]
    gap: It doesn't say who can see a list.
    question: Are lists private, or can others see and follow them?
    why: Being put on a public list can invite harassment.
    options:
      - text: Private, and its members aren't told
        recommended: it is a reading aid
        statement: A list is private, and its members aren't told.
        scenarios:
          - A person has made a list | Someone opens their profile | It isn't shown
      - text: Private or public, and people can remove themselves from public ones
        statement: A list is private or public, and people can remove themselves from public ones.
        scenarios:
          - A person has made a list | Someone opens their profile | It is shown if public
    fires: [Add accounts I follow to a list]
    quiet: [Add the user to a mailing list]

  - id: manage
    impact: high
    subject: Where list members are added
    answered: [profile|editor|menu]
    gap: It doesn't say where list members are added.
    question: "Where are people added to a list: from their profile, or in the list's own editor?"
    why: One suits adding as you go, the other setting up.
    options:
      - text: From their profile and in the list's editor
        recommended: both moments are covered
        statement: People are added to a list from their profile and in the list's editor.
        scenarios:
          - A profile is open | The person opens its menu | Adding to a list is offered
      - text: In the list's editor only
        statement: People are added to a list in the list's editor only.
        scenarios:
          - A profile is open | The person opens its menu | It isn't offered
    fires: [Add accounts I follow to a list]
    quiet: [Add the user to a mailing list]
