topic: Sports scores and fixtures
when:
  - sport|football|soccer|basketball|cricket|baseball|hockey|tennis|match|league =scores|=results|=standings|=fixtures|=statistics|=stats|=schedules
  - league table
  - team =rankings|=standings
  - player =stats|=statistics
needs: [sport|football|soccer|basketball|cricket|baseball|hockey|tennis|league|tournament|fan]
unless: [search|regex|query]
noun: match
concerns:
  - id: source
    point: content-source
    impact: high
    answered: [api|provider|feed|enter|admin|referee|manual*]
    gap: It doesn't say where scores and fixtures come from.
    subject: Where results come from
    question: Where do the scores and fixtures come from?
    why: A data provider charges a fee; entering them takes someone's time after every match.
    options:
      - text: From a sports data provider
        recommended: they arrive with nobody typing them
        statement: Scores and fixtures are loaded from a sports data provider.
        scenarios:
          - A match has ended | The provider reports it | The result is shown
      - text: Our own people enter them
        statement: Staff or officials enter scores and fixtures.
        scenarios:
          - A match has ended | An official enters the score | The result is shown
    fires: [I need a site with football results]
    quiet: [Show football results from a provider, Show the match results of a search]

  - id: live
    point: freshness
    impact: high
    answered: [live|real-time|realtime|final]
    gap: It doesn't say whether scores are shown during a match.
    subject: How current scores are
    question: Should scores be shown while a match is being played?
    why: Live scores cost much more than final results.
    options:
      - text: No, final results are enough
        recommended: it is far cheaper, and live scores can be added later
        statement: A match's score is shown once it has ended.
        scenarios:
          - A match is under way | Someone opens it | It shows as in progress, with no score
      - text: Yes, within a minute
        statement: Scores update within a minute during a match.
        scenarios:
          - A match is under way | A side scores | The score changes within a minute
    fires: [Show basketball scores]
    quiet: [Show live basketball scores]

  - id: seasons
    for: product
    point: history-kept
    impact: high
    answered: [season|historical|history|archive]
    gap: It doesn't say whether past seasons are shown.
    subject: Past seasons
    question: Should people be able to look up past seasons?
    why: Seasons from before launch have to be bought or typed in.
    options:
      - text: Yes, from launch onwards
        recommended: the archive grows at no extra cost
        statement: Results and standings are kept for every season from launch onwards.
        scenarios:
          - A new season has started | Someone picks the last one | Its results are shown
      - text: Yes, including seasons before launch
        statement: Results and standings are available for past seasons, including those before launch.
        scenarios:
          - The product has just launched | Someone picks an earlier season | Its results are shown
    fires: [I need a website for league standings]
    quiet: [I need a website for league standings by season]
