topic: Matching people
when:
  - dating app|site|website|platform
  - matchmaking
  - match|pair ... mentor|mentee|volunteer|tutor|roommate|=people|=users|=students|=candidates|=drivers|=riders|=players ... with|to
  - find a mentor|roommate|tutor
unless: [regex|pattern|query|ldap|directory|role|account|email]
noun: match
concerns:
  - id: basis
    impact: high
    answered: [based-on|according-to, by skill|interest|location|rating]
    gap: It doesn't say what makes two people a good match.
    subject: What makes a match
    question: What makes two people a good match?
    why: Strict rules give few matches; loose ones give poor ones.
    options:
      - text: Must-haves first, then the most in common
        recommended: nobody is offered someone they ruled out
        statement: People are matched only if they meet each other's must-haves, with those who have most in common first.
        scenarios:
          - Someone fails a must-have | Matches are listed | That person is not among them
      - text: Whoever is nearest and available
        statement: People are matched with whoever is nearest and available.
        scenarios:
          - Two people are available | A match is sought | The nearer comes first
      - text: Our staff decide
        statement: Staff choose each match.
        scenarios:
          - Two people are waiting | Staff pair them | Both are told
    fires: [Match students with mentors]
    quiet: [Match students with mentors based on subject]

  - id: consent
    impact: high
    answered: [mutual|both|accept|swipe]
    gap: It doesn't say whether both sides must agree to a match.
    subject: When matched people can make contact
    question: Must both people agree before they can contact each other?
    why: It protects people from unwanted contact, but slows things down.
    options:
      - text: Yes, both must accept
        recommended: nobody gets unwanted contact
        statement: Matched people can contact each other only after both accept.
        scenarios:
          - Only one has accepted | They try to make contact | It is refused
      - text: No, either can get in touch
        statement: Either person in a match can contact the other at once.
        scenarios:
          - Two people are matched | One makes contact | The other receives it
    fires: [Build a dating app]
    quiet: [Build a dating app with mutual likes]

  - id: none
    impact: medium
    answered: [no-match|nobody|waiting-list]
    gap: It doesn't say what happens when nobody matches.
    subject: When nobody matches
    question: What happens when nobody matches?
    why: It will be common while there are few people.
    options:
      - text: They are told, and can widen their criteria
        recommended: it is honest and gives them a next step
        statement: Someone with no match is told so and can widen their criteria.
        section: edge_cases
        scenarios:
          - Nobody matches | Someone looks for matches | They are told and can change their criteria
      - text: The nearest misses are shown
        statement: Someone with no match is shown the nearest misses, marked as such.
        section: edge_cases
        scenarios:
          - Nobody matches | Someone looks for matches | Near misses are shown
    fires: [Help people find a roommate]
    quiet: [Match volunteers with shelters or add them to a waiting list]
