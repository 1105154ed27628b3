topic: Comments
in: [brief]
noun: comment
when:
  - to|can|and|or|<person>|people|reader =comment on
  - ^ =comment on
  - leave|post a|an comment
  - leave|post|add =comments
  - add a comment to|on
  - comment section|thread
  - =commenting
  - reply to ... comment
unless:
  - the comment section|thread
  - <code>|yaml|json|sql|config|syntax|docstring|pull-request|comment-out|column
  - boost|reblog|repost|retweet|retoot|re-blog
  - private|internal note|comment
concerns:
  - id: audience
    impact: high
    answered: [private|public*|internal|visible]
    gap: It doesn't say who can read a comment.
    subject: Who sees comments
    question: Who can read a comment?
    why: People write differently when outsiders may be reading.
    options:
      - text: Everyone who can see the thing it is on
        recommended: there is one simple rule to remember
        statement: A comment can be read by everyone who can see the thing it is on.
        scenarios:
          - Someone can see an item | They open it | They see all its comments
      - text: The writer chooses public or team-only
        statement: The writer marks each comment as public or team-only.
        scenarios:
          - A comment is team-only | An outsider opens the item | The comment is not shown
    fires: [Let users comment on a task]
    quiet:
      - Support adding comments in the config file
      - Add public comments to posts
      - Let me hide the comment section

  - id: changing
    impact: high
    answered: [edit|delete|remove|immutable]
    gap: It doesn't say whether a comment can be changed once posted.
    subject: Changing a comment
    question: Can people edit or remove their comment after posting it?
    why: Changing a comment can make the replies to it misleading.
    options:
      - text: Yes, and it is marked as edited or removed
        recommended: slips get fixed and the conversation still makes sense
        statement: Writers can edit or remove their own comments; a marker shows that they did, and any replies stay.
        scenarios:
          - A comment has a reply | Its writer removes it | A marker takes its place and the reply stays
      - text: No, a comment is final
        statement: Writers cannot edit or remove a comment once it is posted.
        scenarios:
          - A comment is posted | Its writer tries to edit it | It is refused
    fires: [Readers can leave comments]
    quiet: [Readers can post comments and edit them]

  - id: replies
    unless: [sort|newest]
    impact: medium
    answered: [reply|thread*|nested|flat]
    gap: It doesn't say whether people can reply to one comment.
    subject: Replies to comments
    question: Can people reply to a particular comment?
    why: It changes how a long conversation reads.
    options:
      - text: No, one list in the order written
        recommended: it is the simplest to follow
        statement: Comments are shown in one list, oldest first.
        scenarios:
          - Two comments exist | Someone adds a third | It is shown last
      - text: Yes, replies sit under it
        statement: Replies are shown under the comment they answer.
        scenarios:
          - A comment exists | Someone replies | The reply is shown under it
    fires: [Add a comment section]
    quiet: [Reply to a comment]
