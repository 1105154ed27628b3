topic: What a social profile shows
for: feature
in: [brief, app]
when:
  - profile field|metadata|link|bio|header|banner|badge
  - bio|pronouns|pronoun & profile|field|add|show|longer|link
  - verified|verification badge|link|checkmark|account
  - join|joined date & profile
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|bio
unless: [customer|employee|doctor, open ... link]
concerns:
  - id: where
    impact: high
    subject: Where a profile detail is shown
    answered: [next-to|beside|timeline|feed|tl|everywhere]
    gap: It doesn't say where a profile detail is shown.
    question: Is it shown only on the profile page, or also beside the name on every post?
    why: Beside the name it is always seen, and takes room.
    options:
      - text: On the profile page only
        recommended: timelines stay compact
        statement: The new profile detail is shown on the profile page only.
        scenarios:
          - An account has it | One of its posts is read | It isn't on the post
      - text: On the profile and beside the name on posts
        statement: The new profile detail is shown on the profile and beside the name on posts.
        scenarios:
          - An account has it | One of its posts is read | It is on the post
    fires: [Add a pronouns field to the profile for followers]
    quiet: [Add a bio field to the employee profile]

  - id: truth
    impact: high
    when: [verif*|link|badge|checkmark|website]
    subject: Who vouches for a profile detail
    answered: [self-declared|admin*|rel-me|free-text]
    gap: It doesn't say who vouches for a profile detail.
    question: Do people simply state it themselves, or is it checked by someone?
    why: Readers will trust whatever looks official.
    options:
      - text: Stated by the person, with links marked if they link back
        recommended: it needs no staff
        statement: The new profile detail is stated by the person, with links marked if they link back.
        scenarios:
          - A person enters it | A visitor reads it | Only such links are marked
      - text: Confirmed by a moderator
        statement: The new profile detail is confirmed by a moderator.
        scenarios:
          - A person enters it | A visitor reads it | It is shown once confirmed
    fires: [Add a verified link to the profile for followers]
    quiet: [Add a bio field to the employee profile]

  - id: audience
    point: profile-visibility
    impact: high
    subject: Who sees a profile detail
    answered: [public|followers-only|private]
    gap: It doesn't say who sees a profile detail.
    question: Is it public, including on other servers, or can it be limited to followers?
    why: Once sent to other servers it can't be called back.
    options:
      - text: Everyone, and it can be left empty
        recommended: it works like the rest of the profile
        statement: The new profile detail is visible to everyone, and it can be left empty.
        scenarios:
          - An account has it | A stranger opens the profile | They see it
      - text: Everyone or followers only, as the person chooses
        statement: The new profile detail is visible to everyone or followers only, as the person chooses.
        scenarios:
          - An account has it | A stranger opens the profile | They see it only if it is public
    fires: [Add a pronouns field to the profile for followers]
    quiet: [Add a bio field to the employee profile]
