# Getting data in, and making sense of it.
data files:
  when: ["^ upload|import|load ... csv|excel|spreadsheet|data|dataset"]
  question: What should <who> see after they upload data, before it is used?
  why: Files rarely have the columns and formats that are expected.
  says: An upload of data is followed by
  options: a preview, with the rows that have errors marked / a preview, and a step to match and type the columns / nothing, as the file must follow a template
cleaning of data:
  when: ["^ clean|cleanse|preprocess|prepare|transform ... data|dataset|csv"]
  question: Which ways of cleaning the data should <who> have?
  why: Each is a small tool of its own.
  says: Data is cleaned by
  options: removing duplicates, filling or dropping blanks, fixing formats + filtering rows, finding outliers, undoing steps
maps:
  when: [on ... map, "^ view|see|explore|show|display|use|browse ... =map|=maps", interactive map]
  question: What should <who> be able to do on the map?
  why: Routes and layers need more from a map service than pins do.
  says: The map offers
  options: zooming, markers that open details, filters + search near them, directions, coloured areas
price history:
  when: ["^ track|monitor|watch|follow ... =price|=prices", price history|drop|alert]
  covers: [alerts]
  question: What should <who> get when they track a price?
  why: A history has to be collected before it can be shown.
  says: Price tracking gives
  options: the current price, a chart of its history, an alert at a target price + prices across sellers, a forecast
prices across sellers:
  when: ["^ compare ... =price|=prices|=rates|=fares|=quotes"]
  covers: [compare, source]
  question: Where should the compared prices come from, and how fresh must they be?
  why: Feeds need agreements, while typed prices go stale.
  says: Compared prices come from
  options: the sellers' feeds, refreshed daily / live look-ups at each search / entries by sellers or <staff>
dashboards:
  when: ["^ create|build|customize|customise|design|configure ... dashboard|chart|widget"]
  question: How freely should <who> be able to build <object>?
  why: A free layout needs an editor and saved views.
  says: The building of <object> means
  options: picking data and a chart type from a set / arranging charts freely in saved layouts / changing the filters of ready-made views
recognition:
  when: ["^ identify|recognize|recognise|detect|diagnose|classify ... photo|image|picture|camera"]
  question: What should <who> get when the <product> isn't sure what a picture shows?
  why: Recognition is often wrong, and people act on it.
  says: An unsure recognition gives
  options: the likeliest few, each with its confidence / the best guess alone / a referral to a person
flights under way:
  when: ["^ track|check|follow|monitor ... flight"]
  question: What should <who> see when they track a flight?
  why: Live positions need a more costly feed than times do.
  says: A tracked flight shows
  options: planned and actual times, delays, terminal and gate + its position on a map, alerts on changes
checks of safety:
  when: ["^ check|verify|scan|test|detect ... ... safe|safety|malicious|phishing|scam|fake|genuine|authentic|valid|malware"]
  question: What should <who> be told after a check?
  why: People act on the verdict, so they need to know how sure it is.
  says: A check ends with
  options: a clear verdict, the reasons for it + a risk score, advice on what to do, a history of checks
predictions:
  when: [^ predict|forecast, =predictions]
  question: What should predictions of <object> rest on, and how are they shown?
  why: A model needs past data, and people need to know how far to trust it.
  says: Predictions are
  options: based on past data, and shown with their likelihood / made by a trained model, with the main reasons / entered by experts
text from pictures:
  when: ["^ extract|recognize|recognise|read|scan ... text ... image|photo|picture|scan|document", ocr]
  question: What kind of text should the <product> be able to read from a picture?
  why: Handwriting and tables need far stronger recognition than print.
  says: Text is read from
  options: printed pages, into plain text that can be corrected / printed pages, keeping tables and layout / print and handwriting
timelines:
  when: [timeline]
  question: How should <who> move along the timeline?
  why: Zooming and filtering need exact dates and categories.
  says: The timeline offers
  options: scrolling by period, details on a click + zooming, filters by theme or region, two timelines side by side
risk scores:
  when: ["^ assess|score|evaluate|calculate ... risk|creditworthiness"]
  question: How should risk be judged, and who has the last word?
  why: An automatic refusal has to be explained, and may be regulated.
  says: Risk is judged by
  options: a score from set rules, with a person deciding / a score that decides clear cases by itself / a person, from the documents alone
