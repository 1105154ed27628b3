topic: Marking bots and other kinds of account
for: feature
in: [brief, app]
when: [bot|=bots|automated-account & mark|flag|indicat*|label|badge|hide|filter|identify]
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|account|reply
unless: [captcha|sign-up|registration|crawler|chatbot|traffic]
concerns:
  - id: who
    impact: high
    subject: Who marks an account as a bot
    answered: [owner|moderator|admin*|self]
    gap: It doesn't say who marks an account as a bot.
    question: "Who marks an account as a bot: its owner, or moderators too?"
    why: The bots that matter most won't declare themselves.
    options:
      - text: Its owner or a moderator
        recommended: lapses can be fixed
        statement: An account is marked as a bot by its owner or a moderator.
        scenarios:
          - A bot hasn't declared itself | A moderator sees it | They can mark it
      - text: Its owner only
        statement: An account is marked as a bot by its owner only.
        scenarios:
          - A bot hasn't declared itself | A moderator sees it | They can't
    fires: [Indicate that an account is a bot]
    quiet: [Filter bots at account sign-up]

  - id: effect
    impact: high
    subject: What being marked as a bot changes
    answered: [hide|filter|exclude]
    gap: It doesn't say what being marked as a bot changes.
    question: Is it only a label, or are bots also kept out of public timelines and trends?
    why: Penalties make owners hide it.
    options:
      - text: It adds a label, and readers can choose to hide such accounts
        recommended: honesty isn't punished
        statement: Being marked as a bot adds a label, and readers can choose to hide such accounts.
        scenarios:
          - A marked account posts | A public timeline is read | It is shown with the label
      - text: It adds a label and keeps it out of public timelines
        statement: Being marked as a bot adds a label and keeps it out of public timelines.
        scenarios:
          - A marked account posts | A public timeline is read | It isn't shown
    fires: [Indicate that an account is a bot]
    quiet: [Filter bots at account sign-up]

  - id: where
    point: profile-details.where
    impact: high
    subject: Where the bot label is shown
    answered: [profile|timeline|feed|tl]
    gap: It doesn't say where the bot label is shown.
    question: Is the label only on the profile, or on each post too?
    why: People reply without opening the profile.
    options:
      - text: On the profile and on each post
        recommended: it is seen before replying
        statement: The bot label is shown on the profile and on each post.
        scenarios:
          - A marked account posts | The post is read | The post has it
      - text: On the profile only
        statement: The bot label is shown on the profile only.
        scenarios:
          - A marked account posts | The post is read | The post lacks it
    fires: [Indicate that an account is a bot]
    quiet: [Filter bots at account sign-up]
