topic: Polls, votes and contests
process: true
noun: poll
when:
  - create|run|add|answer|start|post ... =poll|=polls
  - to|can|and|<person>|people =vote on|for|in
  - ^ =vote
  - voting system|app|platform|site|feature
  - upvote
  - run|enter|host|hold ... contest|competition|giveaway|raffle
unless:
  - vote ... from
  - =polling|interval|leader-election|quorum|raft|endpoint
  - poll & toot|=posts|chat|timeline
concerns:
  - id: voters
    impact: high
    when: [poll|vote|upvote]
    answered: [once|one-vote|signed-in|logged-in|registered|anyone]
    gap: It doesn't say who can vote, and how often.
    subject: Who can vote
    question: Who can vote, and how often?
    why: Without sign-in, one person can vote many times.
    options:
      - text: Signed-in people, once each
        recommended: the result can be trusted
        statement: Each signed-in person has one vote on each question or entry, and can change it while voting is open.
        scenarios:
          - Someone has voted | They vote again | Only their latest vote counts
      - text: Anyone with the link, once per device
        statement: Anyone with the link can vote once from each device.
        scenarios:
          - Someone voted on a device | They vote again on it | It is refused
    fires: [Members can vote on ideas]
    quiet: [Members can vote on ideas once, Add a poll interval setting]

  - id: secrecy
    impact: high
    when: [poll|vote|upvote]
    answered: [anonymous*|secret|who-voted|public]
    gap: It doesn't say whether others can see how someone voted.
    subject: Whether votes are secret
    question: Can anyone see how a particular person voted?
    why: People vote differently when their name is attached.
    options:
      - text: No, only totals
        recommended: people vote honestly
        statement: Only vote totals are shown; nobody can see how a person voted.
        scenarios:
          - People have voted | The organiser opens the results | Totals are shown without names
      - text: Yes, names are shown
        statement: Each vote is shown with the voter's name.
        scenarios:
          - People have voted | Someone opens the results | Names are shown beside each choice
    fires: [Let people create polls]
    quiet: [Create anonymous polls]

  - id: results
    impact: high
    when: [poll|=voting|election|ballot]
    answered: [live|real-time|after|until]
    gap: It doesn't say when voters see the results.
    subject: When results are shown
    question: When do people see the results?
    why: Early results sway those who haven't voted yet.
    options:
      - text: Once they have voted
        recommended: they get an answer at once without being swayed
        statement: People see the results so far once they have voted, and everyone sees them when voting closes.
        scenarios:
          - Voting is open | Someone who has not voted looks | No results are shown
      - text: Only when voting closes
        statement: Results are hidden until voting closes.
        scenarios:
          - Voting is open | A voter looks | No results are shown
    fires: [Add a poll to a post]
    quiet: [Add a poll with live results]

  - id: winner
    impact: high
    when: [contest|competition|giveaway]
    answered: [judge|jury|random*|vote|highest|draw]
    gap: It doesn't say how the winner is picked.
    subject: How the winner is picked
    question: How is the winner picked?
    why: Judges, a public vote and a draw each need different rules and screens.
    options:
      - text: Judges choose
        recommended: it is the hardest to rig
        statement: Judges choose the winner from the entries received by the closing date.
        scenarios:
          - The contest has closed | The judges pick an entry | It is announced as the winner
      - text: The most votes wins
        statement: The entry with most votes wins, and the earlier entry wins a tie.
        scenarios:
          - Two entries are tied | Voting closes | The earlier one wins
      - text: A random draw
        statement: The winner is drawn at random from the valid entries.
        scenarios:
          - The contest has closed | The draw is run | One valid entry wins
    fires: [Run a photo contest]
    quiet: [Run a photo contest with a jury]
