topic: Recommendations
when:
  - recommendation engine|system
  - recommender
  - personalized|personalised|product|movie|book|music|content|tailored recommendation|suggestion
  - get|receive|see|show|give|provide ... =recommendations
  - recommend|suggest ... =products|=movies|=books|=articles|=songs|=courses|=recipes|=videos|=restaurants|similar|related
  - related|similar =products|=articles|=items
  - you-may-also-like
unless: [disable|turn-off|hide|remove ... recommendation|suggestion, letter|security|accessibility|lint, help|knowledge-base article]
noun: suggestion
concerns:
  - id: basis
    impact: high
    answered: [based-on|according-to|history|preference|interest|similar|related]
    gap: It doesn't say what recommendations are based on.
    subject: What recommendations are based on
    question: What should recommendations be based on?
    why: Learning from behaviour needs plenty of it, and means keeping track of what people do.
    options:
      - text: Things like those the person viewed or chose
        recommended: it works even with few users
        statement: Recommendations are things similar to those the person has viewed or chosen.
        scenarios:
          - Someone viewed several things of one kind | They open their recommendations | Others of that kind are shown
      - text: What people with the same taste chose
        statement: Recommendations are things chosen by people with similar past choices.
        scenarios:
          - Two people chose alike | One chooses something new | It is recommended to the other
      - text: Preferences that they tell us
        statement: Recommendations follow the preferences that a person states.
        scenarios:
          - Someone changed their preferences | They open their recommendations | They follow the new preferences
    fires: [Show personalized recommendations]
    quiet: [Recommend products based on past orders]

  - id: newcomers
    impact: high
    answered: [new-user|cold-start|popular|fallback|first-time]
    gap: It doesn't say what is recommended when there is nothing to go on.
    subject: Recommendations for newcomers
    question: What is recommended when there is nothing to go on yet?
    why: Every newcomer starts there, and an empty space looks broken.
    options:
      - text: Whatever is most popular
        recommended: there is always something useful
        statement: With nothing to base recommendations on, the most popular things are shown.
        section: edge_cases
        scenarios:
          - There is nothing to go on | Recommendations are opened | The most popular things are shown
      - text: A selection picked by our team
        statement: With nothing to base recommendations on, a selection picked by staff is shown.
        section: edge_cases
        scenarios:
          - There is nothing to go on | Recommendations are opened | The staff selection is shown
      - text: Nothing
        statement: With nothing to base recommendations on, none are shown.
        section: edge_cases
        scenarios:
          - There is nothing to go on | The page opens | It has no recommendations section
    fires: [Build a recommendation engine]
    quiet: ["Recommend movies, with popular ones for new users"]

  - id: unavailable
    impact: medium
    answered: [unavailable|in-stock|out-of-stock|exclude]
    gap: It doesn't say whether things that are unavailable are recommended.
    subject: Recommending unavailable things
    question: Can something be recommended when it isn't available?
    why: A recommendation that leads nowhere costs trust.
    options:
      - text: No, it is left out
        recommended: every recommendation can be acted on
        statement: Recommendations leave out anything that is unavailable to the person.
        section: edge_cases
        scenarios:
          - Something was withdrawn | Recommendations are opened | It is not among them
      - text: Yes, marked as unavailable
        statement: Recommendations can include unavailable things, marked as such.
        section: edge_cases
        scenarios:
          - Something is unavailable | It is recommended | It is marked as unavailable
    fires: [Show related products]
    quiet: [Show related products that are in stock]
