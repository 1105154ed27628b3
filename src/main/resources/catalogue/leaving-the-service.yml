topic: Unregistering from a messenger or network
for: feature
in: [brief, app]
when:
  - unregister|deregister|de-register
  - delete|deactivate|close|remove ... my|own account
  - account deletion|deactivation
  - delete account
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|unregister
unless: [bank|service-worker|listener|handler]
concerns:
  - id: others
    point: deletion.dependants
    impact: high
    subject: What others see of someone who has left
    answered: [notif*|tombstone]
    gap: It doesn't say what others see of someone who has left.
    question: What do other people see, and what happens to messages sent to the person afterwards?
    why: They may go on writing to nobody.
    options:
      - text: They are told, when they write, that the account is gone
        recommended: no message is silently lost
        statement: After someone leaves the service, others are told, when they write, that the account is gone.
        scenarios:
          - A person has left | A contact writes to them | They see a notice
      - text: They see no change
        statement: After someone leaves the service, others see no change.
        scenarios:
          - A person has left | A contact writes to them | It never shows as delivered
    fires: [Unregister my number]
    quiet: [Unregister the event listener]

  - id: content
    impact: high
    subject: What happens to what a leaver has sent
    answered: [post|toot|=statuses|tweet|history]
    gap: It doesn't say what happens to what a leaver has sent.
    question: Is what they have already sent or posted removed for others too?
    why: Copies on other devices and servers can only be asked to go.
    options:
      - text: It is removed from the service, and stays in others' private chats
        recommended: it promises only what is possible
        statement: When someone leaves, what they sent is removed from the service, and stays in others' private chats.
        scenarios:
          - A person has left | Someone opens an old conversation | Private messages remain
      - text: It stays everywhere, marked as from a deleted account
        statement: When someone leaves, what they sent stays everywhere, marked as from a deleted account.
        scenarios:
          - A person has left | Someone opens an old conversation | All of it remains
    fires: [Unregister my number]
    quiet: [Unregister the event listener]

  - id: grace
    point: deletion.recovery
    impact: high
    subject: Whether leaving can be reversed
    answered: [grace|immediate*|permanent*|temporar*]
    gap: It doesn't say whether leaving can be reversed.
    question: Is there a period in which they can change their mind?
    why: Some leave in anger, or someone else does it for them.
    options:
      - text: After 30 days, during which the account is hidden
        recommended: regret can be mended
        statement: Leaving the service is final after 30 days, during which the account is hidden.
        scenarios:
          - A person left a week ago | They sign in | The account is restored
      - text: At once
        statement: Leaving the service is final at once.
        scenarios:
          - A person left a week ago | They sign in | The account is gone
    fires: [Unregister my number]
    quiet: [Unregister the event listener]
