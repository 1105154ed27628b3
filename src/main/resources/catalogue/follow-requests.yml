topic: Follow requests and followers
for: feature
in: [brief, app]
when:
  - follow|follower request
  - approve|accept|reject|deny ... follower|=follows
  - locked|private|protected account & follow*
  - remove ... follower
  - soft-block|softblock
  - force ... unfollow
unless: [follow-up, sort|order]
concerns:
  - id: told
    impact: high
    subject: Whether a refused or removed follower is told
    answered: [notif*|silent*|without ... know*]
    gap: It doesn't say whether a refused or removed follower is told.
    question: Is someone told when they are refused or removed as a follower?
    why: Being told can provoke them.
    options:
      - text: No, the person is not told
        recommended: it avoids a confrontation
        statement: Someone refused or removed as a follower is not told.
        scenarios:
          - A person was refused or removed | They open the app | No notification appears
      - text: Yes, the person is notified
        statement: Someone refused or removed as a follower is notified.
        scenarios:
          - A person was refused or removed | They open the app | A notification appears
    fires: [Approve new followers]
    quiet: [Send a follow-up request]

  - id: again
    impact: high
    subject: Whether a refused follower can try again
    answered: [again|re-follow|block]
    gap: It doesn't say whether a refused follower can try again.
    question: Can they follow or ask again straight away?
    why: Repeated requests can be a form of harassment.
    options:
      - text: Again at once; blocking is what stops them
        recommended: a mistake is easily mended
        statement: Someone refused or removed can ask to follow again at once; blocking is what stops them.
        scenarios:
          - A person was just refused | They try again | The request goes through
      - text: Only after 30 days
        statement: Someone refused or removed can ask to follow only after 30 days.
        scenarios:
          - A person was just refused | They try again | It is refused
    fires: [Approve new followers]
    quiet: [Send a follow-up request]

  - id: exempt
    impact: high
    subject: Which follow requests need no approval
    unless: [remove|soft-block|softblock|unfollow]
    answered: [automatic*|auto-accept]
    gap: It doesn't say which follow requests need no approval.
    question: Are some requests accepted automatically, such as from people the person already follows?
    why: Approving friends one by one is a chore.
    options:
      - text: All approved by hand
        recommended: nobody gets in unseen
        statement: Follow requests are all approved by hand.
        scenarios:
          - A followed account asks to follow back | The request arrives | It waits
      - text: Accepted automatically from followed accounts
        statement: Follow requests are accepted automatically from followed accounts.
        scenarios:
          - A followed account asks to follow back | The request arrives | It is accepted
    fires: [Approve new followers]
    quiet: [Send a follow-up request]

  - id: where
    impact: high
    subject: Where follow requests are answered
    unless: [remove|soft-block|softblock|unfollow]
    answered: [notification|notif|menu|page|column]
    gap: It doesn't say where follow requests are answered.
    question: Where are waiting requests shown and answered?
    why: A request that is missed waits for ever.
    options:
      - text: In the notification, and in a list with a count
        recommended: none is overlooked
        statement: Follow requests are answered in the notification, and in a list with a count.
        scenarios:
          - A request arrives | The person opens the app | They can answer in either
      - text: In a list only
        statement: Follow requests are answered in a list only.
        scenarios:
          - A request arrives | The person opens the app | They must open the list
    fires: [Approve new followers]
    quiet: [Send a follow-up request]
