# Money: markets, banking, and keeping the books.
stock:
  like: indicator
  names: =stocks, =shares, mutual fund, ETF
  hints: stock market, stock analysis, stock price, stock trading, equities
  who: investors
  search: ticker code, company name
  filters: sector, market, size
  shows: price and daily change, a price chart, company profile, key ratios + news, analyst ratings
  figures: price performance, earnings and revenue, valuation ratios, dividends + risks, peer comparison, news
  buy: market and limit orders, a confirmation step, order history + stop orders, practice money
  account: a watchlist, holdings, saved reports + price alerts, transaction history
  alerts: a price reaching a target, large moves, earnings dates + company news
  usual: find, shows, includes, account, alerts
  compare: price performance, valuation ratios, earnings, dividends + risk, analyst ratings
  includes:
    markets: the home stock exchange, the main US exchanges + Europe and Asia, funds and indices
holding:
  like: log entry
  names: holding, investment
  hints: crypto portfolio, cryptocurrency portfolio, investment portfolio, portfolio tracker, investing, investor, dividend, stock portfolio
  who: investors
  shows: the asset, quantity, purchase price and date, current value + fees, dividends
  figures: total value, gains and losses, allocation, performance over time + dividends, comparison with an index
  alerts: price targets, large moves, dividends + a weekly summary
  includes:
    asset types: stocks, funds, cash + bonds, crypto, property
trade:
  like: item
  hints: trading, forex, brokerage, commodity
  who: traders
  tasks: orders
  filters: market, price, activity
  shows: description, current price, price history, volume, the seller or market + open bids, news
  buy: an order at the current price, a confirmation step, a receipt + limit orders, recurring purchases
  post: what is offered, quantity, price, expiry + terms, pictures
  account: profile and password, a balance with deposits and withdrawals, open orders + holdings, identity checks
  history: date, what was traded, quantity and price, fees, status + profit and loss, statements
  stages: open, partly filled, filled, cancelled + settled, disputed
  usual: includes, find, shows, account, history
  includes:
    ways of trading: market orders, limit orders, cancelling open orders + stop orders, practice money
cryptocurrency:
  like: trade
  names: cryptocurrency, coin
  hints: crypto, bitcoin, blockchain, ethereum, defi, web3
  staff: sellers
  shows: name and symbol, price, amount on offer, a price chart, the seller + payment methods, market size
  backoffice: none
  usual: shows, find, account, includes, backoffice, includes
  includes:
    coins: Bitcoin, Ethereum, major stablecoins + other large coins, any token
    security measures: two-step sign-in, identity checks, confirmation of each transaction + withdrawal limits, offline storage
escrow deal:
  like: trade
  hints: escrow
  staff: sellers
  usual: includes, includes, account
  includes:
    rules for releasing funds: when the buyer confirms receipt / when the buyer confirms, or a deadline passes / only when an administrator approves
    ways of settling a dispute: an administrator decides on the evidence / an outside arbiter decides / the money stays held until both sides agree
expense:
  like: log entry
  names: expense
  hints: budget, budgeting, personal finance, spending, income, save money, my money, savings
  filters: category, date, amount
  shows: amount, date, category, account, a note + a receipt photo, repetition, tags
  figures: spending by category, income against spending, monthly trends, budget left + savings goals, forecasts
  alerts: nearing a budget, bills due, unusual spending + a monthly summary
  includes:
    budget features: monthly limits by category, savings goals, recurring bills + shared budgets, several currencies
    ways of adding expenses: typing them in, importing a bank file + scanning receipts, a live bank connection
expense claim:
  like: record
  names: expense claim, reimbursement, expense report
  who: employees
  tasks: <items>
  shows: amount, date, category, receipt, purpose + project, currency, mileage
  apply: =shows
  stages: submitted, approved, rejected, paid + sent back
  figures: spend by category, by employee, by month + policy breaches
  usual: apply, approval, stages, figures, roles
invoice:
  like: record
  names: invoice
  hints: invoicing, billing
  tasks: <items>
  search: number, customer
  shows: customer, line items, tax, total, due date, payment status + discounts, logo, payment terms
  manage: create and edit them, email them as PDF, record payments, send reminders + repeat them, take payment online
  stages: draft, sent, paid, overdue + partly paid, cancelled
  figures: amounts billed, paid, overdue + tax summaries, top customers
  usual: fields, manage, figures, stages, alerts
  alerts: a due date approaching, a payment received, an overdue amount + a weekly summary
financial record:
  like: record
  names: financial statement
  hints: financial data, financial, accounting, ledger, finance, cash flow
  who: finance staff
  tasks: entries
  search: account, keyword
  filters: period, currency
  shows: the period, income, costs, assets and debts, cash flow + budgets, notes
  figures: profit and loss, the balance sheet, cash flow + margins, budget against actual
  usual: fields, figures, find, includes, roles
  includes:
    ways of entering figures: a form for each period, spreadsheet upload + a link to accounting software
bank account:
  like: thing
  names: bank account
  hints: deposit, withdraw, send money, receive money, transfer money, bank, banking, wallet, money transfer, remittance, fintech, payment platform, payment system
  who: customers
  staff: bank staff
  org: the bank
  shows: balance, account number, recent transactions + statements, cards, interest
  account: personal details, balances, saved payees, cards + limits, statements
  history: date, amount, the other party, balance afterwards + search and filters, statements
  alerts: money in or out, a low balance, a new sign-in + bills due
  backoffice: customer accounts, transactions, suspicious activity + fees and limits
  usual: includes, shows, history, includes, backoffice
  includes:
    ways of moving money: transfers between own accounts, payments to others, bill payments + scheduled payments, transfers abroad
    security measures: two-step sign-in, confirming each payment, daily limits + fingerprint sign-in, freezing a card
loan:
  like: sorted item
  names: loan, mortgage, credit card
  hints: lending, lender, borrower
  who: borrowers
  staff: lenders
  org: the lender
  tasks: applications
  search: amount, term
  kinds: personal, home, car, business
  filters: rate, lender
  shows: interest rate, amount and term, monthly payment, fees, who qualifies + total cost, reviews
  apply: personal details, income and employment, amount and term, documents + a credit check, a co-applicant
  stages: submitted, under review, approved, paid out, declined + documents needed, repaid
  does: estimate repayments, check eligibility, apply online + compare offers, talk to an adviser
  account: applications and their status, balance, repayment schedule + online payments, statements
  backoffice: applications, loan products, repayments + risk scores, reports
  usual: shows, apply, does, account, backoffice
  compare: =shows
insurance policy:
  like: loan
  names: insurance plan, insurance policy
  hints: insurance, insurer
  who: customers
  staff: insurers
  org: the insurer
  tasks: applications and claims
  search: type of cover, provider
  kinds: health, car, home, life
  filters: premium, cover
  shows: what is covered, exclusions, premium, excess + add-ons, policy documents
  apply: personal details, what is insured, dates, supporting documents + photos, bank details
  stages: submitted, under review, approved, declined + paid, more information needed
  does: get a quote, buy online, make a claim + compare plans, talk to an agent
  account: their policies, claims and their status, payments + renewals, documents
  backoffice: policies, claims, customers + pricing, reports
subscription:
  like: log entry
  names: =subscriptions
  shows: service, price, billing cycle, next payment + category, trial end
  figures: monthly and yearly cost, cost by category, upcoming payments + price changes
  alerts: renewals, trials ending, price rises + unused ones
bet:
  like: item
  names: bet
  hints: bet on, place bet, betting, casino, odds
  who: players
  shows: the event, odds, closing time, possible winnings + past results
  account: balance, deposits and withdrawals, open and settled bets + spending limits, age checks
  usual: includes, shows, account, find
  includes:
    kinds of bets: single bets, combinations + live bets, pools with friends
shared expense:
  like: expense
  hints: split bill, split expense, split cost, bill splitting
  shows: amount, who paid, who shares it, date + a receipt photo, category
  figures: who owes whom, totals per person, spending by category + monthly summaries
  includes:
    ways of splitting: equally, by exact amounts, by shares + item by item
    ways of settling up: marking a debt as paid, reminders + paying online
credit report:
  like: indicator
  names: credit report
  hints: credit score, my credit
  who: customers
  figures: the current score, its history, what affects it, open debts + suggested next steps
  find: none
  alerts: score changes, new accounts, payments due + signs of fraud
  includes:
    kinds of help: guides, a personal action plan, consultations + dispute letters, a score simulator
bill:
  like: thing
  names: bill
  hints: utility, bill payment
  who: customers
  shows: the period, itemised charges, amount due, due date, payment status + usage charts, a PDF copy
  buy: none
  history: past bills, payments, receipts + usage comparisons
  account: contact details, payment methods, past bills and payments + paperless billing, plan changes
  alerts: a new bill, a due date approaching, a payment received + unusual usage
  backoffice: customer accounts, bills, payments + tariffs, reports
  usual: shows, includes, account, alerts, backoffice
  includes:
    payment options: card, bank transfer + automatic payment, instalments
