topic: Lists of followers
for: feature
in: [brief, app]
when:
  - follower|=following|=follows list|page
  - list of ... follower|followed
  - hide|sort|search|filter|manage|export|import ... =followers|=follows|=followings
  - follows-you|mutual-follow*|follows-me|follow-back
  - bulk|mass unfollow
unless: [follow-up|count|counter|request|number, follows-you|follows-me & badge|label|indicat*, follows-you|follows-me & profile]
concerns:
  - id: hidden
    impact: high
    subject: Who a hidden follower list is hidden from
    when: [hide|private|privacy]
    answered: [everyone|public|only]
    gap: It doesn't say who a hidden follower list is hidden from.
    question: Is the list hidden from everyone, or still visible to followers?
    why: Who someone knows can be as sensitive as what they post.
    options:
      - text: Everyone but its owner
        recommended: it is easy to understand
        statement: A hidden follower list is hidden from everyone but its owner.
        scenarios:
          - A list is hidden | A follower opens the profile | They can't see it
      - text: Everyone but followers
        statement: A hidden follower list is hidden from everyone but followers.
        scenarios:
          - A list is hidden | A follower opens the profile | They can see it
    fires: [Hide my follower list]
    quiet: [Sort the follow-up list]

  - id: counts
    impact: high
    subject: Whether hiding followers hides their number
    when: [hide|private|privacy]
    answered: [count|number]
    gap: It doesn't say whether hiding followers hides their number.
    question: Are the counts hidden too, and does the person still appear in other people's lists?
    why: The same ties can be read from the other end.
    options:
      - text: The list and its count, but not entries in others' lists
        recommended: it promises only what it controls
        statement: Hiding the follower list hides the list and its count, but not entries in others' lists.
        scenarios:
          - A list is hidden | A visitor opens the profile | No count is shown
      - text: The list only
        statement: Hiding the follower list hides the list only.
        scenarios:
          - A list is hidden | A visitor opens the profile | The count is shown
    fires: [Hide my follower list]
    quiet: [Sort the follow-up list]

  - id: whose
    impact: high
    subject: Whose follower lists a change covers
    unless: [hide|private|privacy, export|import]
    answered: [my|own|other]
    gap: It doesn't say whose follower lists a change covers.
    question: Does this apply only to a person's own lists, or when looking at anyone's?
    why: Other people's lists may be incomplete or hidden.
    options:
      - text: The person's own lists only
        recommended: those are always complete
        statement: The change to follower lists applies to the person's own lists only.
        scenarios:
          - Someone else's list is open | The person looks for it | It isn't there
      - text: Any list that they may see
        statement: The change to follower lists applies to any list that they may see.
        scenarios:
          - Someone else's list is open | The person looks for it | It is there
    fires: [Sort the followers list]
    quiet: [Sort the follow-up list]

  - id: remote
    impact: high
    subject: Whether follower lists include other servers
    unless: [hide|private|privacy]
    answered: [remote|federat*]
    gap: It doesn't say whether follower lists include other servers.
    question: Must accounts on other servers be fully covered, even where this server knows little about them?
    why: Their details have to be fetched and may be out of date.
    options:
      - text: With what this server already knows, and a note saying so
        recommended: it is quick and honest
        statement: Accounts on other servers are covered with what this server already knows, and a note saying so.
        scenarios:
          - A follower is on another server | The list is opened | Known details are used
      - text: With details fetched from their servers
        statement: Accounts on other servers are covered with details fetched from their servers.
        scenarios:
          - A follower is on another server | The list is opened | Fresh details are fetched
    fires: [Sort the followers list]
    quiet: [Sort the follow-up list]
