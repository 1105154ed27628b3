topic: A whole product
for: product
when: [<product>, browse|manage|track|submit|interact]
unless: [command-line|cli|compiler|sdk]
object: [browse|explore|discover|find|search-for|look-up|compare|manage|track|submit|view|share|download]
noun: item
concerns:
  - id: finding
    point: finding-things
    impact: high
    when: [browse|explore|discover|find|look-up|catalog|catalogue|directory]
    unless:
      - online-shop|online-store|e-commerce|ecommerce|cart|marketplace|real-estate|=listings|=jobs|=news|=articles|=flights|=hotels
      - find out
    answered: [by category|name|keyword|location|date|price|type|topic|genre, filter|sort by]
    gap: It doesn't say how people find the <items> they want.
    subject: How people find <items>
    question: How should people find the <items> they want?
    why: It decides the first screen, and how everything must be labelled.
    options:
      - text: Browse by category, or search by keyword
        recommended: it serves both those who browse and those who know what they want
        statement: People can browse <items> by category and search them by keyword.
        scenarios:
          - <Items> exist in several categories | Someone picks a category | Only its <items> are listed
      - text: Those, plus filters and a choice of order
        statement: People can browse and search <items>, narrow them by their details and choose the order.
        scenarios:
          - Many <items> are listed | Someone applies a filter | Only matching <items> remain
      - text: One list is enough
        statement: All <items> are shown in one list, newest first.
        scenarios:
          - Ten <items> exist | Someone opens the list | All ten are shown, newest first
    fires: [I need a site where people browse plants]
    quiet: [I need a site to browse plants by category, Let people browse plants]

  - id: details
    point: record-details
    impact: high
    when: [browse|explore|discover|view|look-up|catalog|catalogue|directory]
    unless:
      - weather|forecast|score|statistic|report|chart|dashboard|progress|history|status|result|data|menu
      - online-shop|online-store|e-commerce|ecommerce|cart|marketplace|real-estate|=listings
    answered: [such-as|including|photo|description]
    gap: It doesn't say what people see about each <item>.
    subject: What is shown for each <item>
    question: How much should people see when they open <an item>?
    why: Whatever is shown has to be collected and kept current for every one.
    options:
      - text: A name, picture, description and key facts
        recommended: it is useful and realistic to keep current
        statement: Each <item> has a page with its name, picture, description and key facts.
        section: outputs
        scenarios:
          - <An item> is listed | Someone opens it | They see its name, picture, description and key facts
      - text: Those, plus documents, video and related <items>
        statement: Each <item> has a page with its description, key facts, documents, video and related <items>.
        section: outputs
        scenarios:
          - <An item> has a document | Someone opens its page | They can open the document
      - text: A short summary that links elsewhere
        statement: Each <item> shows a short summary and links to its source.
        section: outputs
        scenarios:
          - <An item> is listed | Someone follows its link | Its source opens
    fires: [Build an app to explore museums]
    quiet: ["Build an app to explore museums, including opening times"]

  - id: tracking
    point: tracking-input
    impact: high
    when: [track|monitor|tracker, record|log daily|their|my]
    unless:
      - order|shipment|parcel|delivery tracking
      - track ... order|shipment|parcel|delivery|application|progress|status|inventory|stock|leave|task|project|lead|ticket|investment
    answered: [manual*|automatic*|import|sync|sensor|enter|log|record|gps]
    gap: It doesn't say how the tracked information gets in.
    subject: Where tracked information comes from
    question: How does the information being tracked get in?
    why: Typing it in and collecting it automatically are very different amounts of work, for you and for users.
    options:
      - text: People enter it themselves
        recommended: it depends on no other system
        statement: People enter the tracked information themselves and can correct it later.
        section: inputs
        scenarios:
          - An entry is wrong | Its author corrects it | The corrected entry is shown
      - text: It is collected from other systems or devices
        statement: Tracked information is collected from connected systems or devices, and shows when it was last updated.
        section: inputs
        scenarios:
          - A source has new information | It is collected | It is shown with the time of the update
    fires: [I want an app to track my houseplants]
    quiet: [I want an app to track rainfall from sensors]

  - id: source
    point: content-source
    impact: high
    when: [browse|explore|discover|find|look-up|catalog|catalogue|directory|online-shop|online-store]
    unless: [marketplace|real-estate|=listings|=jobs|=news|=articles, find out]
    answered: [admin|staff|editor|upload|post|submit|import|api|publish|share|contribute]
    gap: It doesn't say who adds <items> and keeps them up to date.
    subject: Who adds <items>
    question: Who adds the <items> and keeps them up to date?
    why: Your own team, the public and an outside source each need different tools and checks.
    options:
      - text: Our own team
        recommended: you control the quality from the start
        statement: The product's own team adds and updates <items> without a developer's help.
        scenarios:
          - <An item> is out of date | A team member edits it | Everyone sees the change
      - text: Users, with a check by our team
        statement: Users submit <items>, which appear once the product's team approves them.
        scenarios:
          - <An item> was submitted | The team approves it | Everyone can see it
      - text: They come from an outside source
        statement: <Items> are loaded from an outside source and follow its changes.
        scenarios:
          - <An item> changed at the source | The next update runs | The change is shown
    fires: [I need a site to discover hiking trails]
    quiet: [I need a site to discover trails that admins add]

  - id: submitting
    impact: high
    when: [submit|apply]
    unless: [job|vacancy|review|rating|comment|enquiry|inquiry|leave|filter]
    answered: [status|track|follow]
    gap: It doesn't say what people learn after they submit something.
    subject: After something is submitted
    question: After people submit something, can they follow what happens to it?
    why: Without that they call to ask; with it, someone must keep the status current.
    options:
      - text: Yes, they see its status and the outcome
        recommended: nobody has to chase for news
        statement: People can see what they have submitted, with its status and outcome.
        scenarios:
          - A submission was decided on | Its sender looks it up | They see the outcome
      - text: No, they only get a confirmation
        statement: People get a confirmation when they submit something, and cannot look it up afterwards.
        scenarios:
          - A submission is complete | It is sent | A confirmation is shown
    fires: [Build a portal where residents submit complaints]
    quiet: [Build a portal to submit complaints and track their status]

  - id: interacting
    point: reader-actions
    impact: high
    when:
      - interact|engage|communicate|connect with other|each-other|one-another|user|member|people|friend
      - user|social interaction
    answered: [comment|message|chat|forum]
    gap: It doesn't say how people interact with each other.
    subject: How people interact
    question: How should people interact with each other?
    why: Public comments, private messages and groups are each a sizeable piece of work.
    options:
      - text: By commenting on and liking what others post
        recommended: it works even while there are few users
        statement: People can comment on and like what others post.
        scenarios:
          - Someone posted | Another person comments | The comment appears under the post
      - text: Also by following and private messages
        statement: People can comment, like, follow each other and send private messages.
        scenarios:
          - Two people have accounts | One messages the other | Only those two can read it
    fires: [I need a site where fans interact with each other]
    quiet: [I need a site where fans interact with each other by chat]

  - id: contacting
    point: getting-in-touch
    impact: high
    when: [to|can|and|or =contact, get-in-touch|inquire|enquire|reach-out]
    answered: [form|chat|phone|email|message]
    gap: It doesn't say how people get in touch.
    subject: How people get in touch
    question: How should people get in touch?
    why: A form can be answered later, while a chat needs someone there.
    options:
      - text: Through a form, answered by email
        recommended: it works at any hour
        statement: People get in touch through a form that takes their email address and a message.
        scenarios:
          - Someone filled in the form | They send it | The recipient gets the message and the address to answer
      - text: By phone or email, using details shown
        statement: A phone number and email address are shown for getting in touch.
        scenarios:
          - Someone wants to get in touch | They choose Contact | A phone number and email address are shown
      - text: In a chat on the site
        statement: People get in touch through a chat on the site.
        scenarios:
          - Someone opened the chat | They send a message | The recipient can answer there
    fires: [I need a site where people browse cars and contact dealers]
    quiet: [I need a site to find and contact dealers by phone]

  - id: comparing
    impact: high
    when: [compare|comparison]
    answered: [side-by-side|table|chart]
    gap: It doesn't say how people compare things.
    subject: How comparing works
    question: How should people compare things?
    why: A side-by-side view needs the same facts to be recorded for everything.
    options:
      - text: Pick a few and see them side by side
        recommended: differences are plain at a glance
        statement: People can pick up to four things and see their facts side by side.
        scenarios:
          - Someone picked three things | They choose Compare | The facts are shown in three columns
      - text: In one list that they can reorder
        statement: People compare things in one list that they can order by any fact shown.
        scenarios:
          - Several things are listed | Someone orders them by a fact | The list follows that order
    fires: [Build a site to compare phones]
    quiet: [Build a site to compare phones side by side]

  - id: information
    point: record-details
    impact: high
    when:
      - provide|offer|present|display|show|access|get ... information|info|resource|guide
      - learn|read about
      - informational
    unless: [company|business|our-services]
    answered: [by category|topic, article|video|map|chart]
    gap: It doesn't say how the information is presented.
    subject: How information is presented
    question: How should the information be presented?
    why: A few fixed pages, a growing library and a searchable register are different products.
    options:
      - text: Pages with text and pictures, grouped by topic
        recommended: it is easy to read and to add to
        statement: Information is presented as pages of text and pictures, grouped by topic and searchable by keyword.
        section: outputs
        scenarios:
          - Pages exist on several topics | Someone picks a topic | Its pages are listed
      - text: Those, plus videos and documents to download
        statement: Information is presented as pages grouped by topic, with videos and documents to download.
        section: outputs
        scenarios:
          - A page has a document | Someone chooses it | It is downloaded
      - text: Entries with the same set of facts, to search and filter
        statement: Information is presented as entries with the same set of facts, which people can search and filter.
        section: outputs
        scenarios:
          - Many entries exist | Someone applies a filter | Only matching entries remain
    fires: [I need a website that provides information about local history]
    quiet: [I need a website that provides information on a map]

  - id: upkeep
    point: content-source
    impact: high
    when:
      - provide|offer|present|display|show|access|get ... information|info|resource|guide
      - learn|read about
      - informational
    unless: [company|business|our-services]
    answered: [admin|staff|editor|import|api|static|cms]
    gap: It doesn't say who keeps the information up to date.
    subject: Who keeps the information current
    question: Who keeps the information up to date?
    why: Editing screens and a link to an outside source are different pieces of work.
    options:
      - text: Our own team, without a developer
        recommended: it stays current and you control the quality
        statement: The product's own team adds and updates its information without a developer's help.
        scenarios:
          - Something is out of date | A team member edits it | Everyone sees the change
      - text: It comes from an outside source
        statement: The information is loaded from an outside source and follows its changes.
        scenarios:
          - Something changed at the source | The next update runs | The change is shown
    fires: [I need a site where people learn about birds]
    quiet: [I need a static site where people learn about birds]

  - id: contributions
    point: moderation
    impact: high
    when: [<person>|people|artist|fan|they can share|post|publish|contribute, share|post|publish their]
    unless:
      - share ... link|social-media
      - job|=listing|=listings|marketplace|classifieds|real-estate|sale|rent|sell
    answered: [moderat*|approv*|immediately|private]
    gap: It doesn't say whether what people post is checked first.
    subject: When people's posts appear
    question: Does what people post appear straight away?
    why: Checking first keeps quality up, but someone has to do it every day.
    options:
      - text: Yes, and staff can take it down
        recommended: nobody waits, and problems can still be dealt with
        statement: What people post appears at once, and staff can take it down.
        scenarios:
          - Someone posted something unsuitable | Staff take it down | Others no longer see it
      - text: No, staff approve it first
        statement: What people post appears only after staff approve it.
        scenarios:
          - A post awaits approval | Another person looks | It is not shown
    fires: [I want a site where people can share recipes]
    quiet: [I want a site where people can share recipes after approval]

  - id: figures
    point: content-source
    impact: high
    when:
      - view|show|display|check|see|visualize|visualise|analyze|analyse|explore ... weather|forecast|statistic|=data|exchange-rate|air-quality|traffic
    answered: [api|upload|import|sensor|database|enter|csv|spreadsheet, data|figure|statistic from]
    gap: It doesn't say where the figures shown come from.
    subject: Where the figures come from
    question: Where do the figures come from?
    why: An outside source may charge or go down, and your own figures need someone to load them.
    options:
      - text: An outside source, refreshed automatically
        recommended: they stay current with nobody's effort
        statement: The figures are loaded from an outside source and show when they were last refreshed.
        scenarios:
          - The source is unreachable | Someone opens the figures | The last ones loaded are shown with their time
      - text: Our own team loads them
        statement: The product's own team loads the figures.
        scenarios:
          - The team loaded new figures | Someone looks | The new figures are shown
      - text: Users bring their own
        statement: Each user loads their own figures.
        scenarios:
          - Someone has loaded nothing | They open the product | They are asked for their figures
    fires: [I need a site where people view weather forecasts]
    quiet: [I need a site to view statistics from our database]

  - id: history
    point: history-kept
    impact: high
    when: [track|monitor|tracker, record|log daily|their|my]
    unless:
      - order|shipment|parcel|delivery tracking
      - track ... order|shipment|parcel|delivery|application|status|inventory|leave|task|ticket
    answered: [history|historical|over-time|trend|past|timeline]
    gap: It doesn't say whether people can look back at earlier records.
    subject: What history is kept
    question: Do people need to look back at how things stood earlier?
    why: History that isn't kept from the start can't be recovered later.
    options:
      - text: Yes, a dated history that they can look through
        recommended: change over time is usually the point of tracking
        statement: Tracked information is kept with its date, and people can look through it by period.
        scenarios:
          - Entries exist for several months | Someone picks a month | That month's entries are shown
      - text: No, only the current state
        statement: Only the latest state of tracked information is kept.
        scenarios:
          - A value is recorded | It is updated | Only the new value is shown
    fires: [I need a tool to monitor river levels]
    quiet: [I need a tool to monitor river levels over time]
