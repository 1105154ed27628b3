topic: Investing and markets
when:
  - stock|investment|crypto|cryptocurrency portfolio|price|market|trading|quote|analysis
  - track|manage|monitor|analyze|analyse ... =investments|cryptocurrency
  - track|monitor|analyze|analyse|follow =stocks
  - trading|investment|investing platform|app|site|website|bot
  - buy|sell|trade ... =stocks|=shares|crypto|cryptocurrency
unless: [warehouse|inventory|trading-card]
noun: investment
concerns:
  - id: trading
    for: product
    impact: high
    answered: [buy|sell|broker|simulat*|paper-trading|real-money|read-only]
    gap: It doesn't say whether people trade real money.
    subject: Following or trading
    question: Do people only follow investments here, or also buy and sell?
    why: Real trades need a licensed broker and identity checks.
    options:
      - text: They only follow them
        recommended: it avoids handling anyone's money
        statement: People follow investments and record their holdings; no trades are placed.
        section: non_goals
        scenarios:
          - Someone holds a share | They open it | They see its value and cannot trade it
      - text: They practise with pretend money
        statement: People buy and sell with pretend money at market prices.
        scenarios:
          - Someone has pretend cash | They buy a share | No real money moves
      - text: They trade real money through a broker
        statement: People place real trades through a licensed broker.
        scenarios:
          - Someone has funds | They confirm a trade | It goes to the broker
    fires: [I need a site for stock analysis]
    quiet: [I need an app to buy and sell stocks]

  - id: prices
    point: freshness
    impact: high
    unless: [buy|sell|trade|trading]
    answered: [real-time|realtime|live|delayed|daily|end-of-day, <number> <time-unit>]
    gap: It doesn't say how current the prices must be.
    subject: How current prices are
    question: How current must the prices be?
    why: Live market prices usually cost far more than delayed ones.
    options:
      - text: Up to 15 minutes old
        recommended: it is enough for following investments
        statement: Market prices are at most 15 minutes old while the market is open, and show their time.
        section: outputs
        scenarios:
          - The market is open | Someone views a price | It is at most 15 minutes old and shows its time
      - text: Live
        statement: Market prices update within seconds while the market is open.
        section: outputs
        scenarios:
          - A price is on screen | The market moves | It updates within seconds
      - text: The last closing price
        statement: Market prices are those of the last close.
        section: outputs
        scenarios:
          - The market is open | Someone views a price | The last close is shown with its date
    fires: [Show stock prices]
    quiet: [Show live stock prices]

  - id: details
    for: product
    point: record-details
    impact: high
    answered: [chart|indicator|fundamental|news|dividend]
    gap: It doesn't say what people see about each investment.
    subject: What is shown for an investment
    question: What should people see about each investment?
    why: Company figures and news each need another source of data.
    options:
      - text: Its price, a chart, and their gain or loss
        recommended: it needs only price data
        statement: Each investment shows its price, a chart of past prices and the gain or loss on any holding.
        section: outputs
        scenarios:
          - A share bought at 10 is now 12 | Its holder opens it | It shows a gain of 20%
      - text: Those, plus company figures and news
        statement: Each investment shows its price, a chart, any gain or loss, company figures and news.
        section: outputs
        scenarios:
          - A company reported results | Someone opens its share | The figures are shown
    fires: [Build an app to track investments]
    quiet: [Build an app with stock price charts]
