# How a long document is read. docs/catalogue.md has the syntax of patterns.

# Headings over what tells about the document, its setting or its future. Under them only a numbered rule binds.
about_the_document:
  - ^ reference|bibliography|source|acknowledgement|acknowledgment|glossary|definition|terminology|acronym|abbreviation|data-dictionary|index
  - ^ intended-audience|audience|reading-suggestions
  - ^ document overview|convention|purpose|scope|structure|organization|organisation|control
  - ^ about|purpose-of|scope-of this|the document
  - ^ qualification-provisions|traceability|requirements-traceability|precedence|test-plan|verification-methods
  - ^ business|software|market|project context|background|analysis|case
  - ^ product perspective
  - ^ future|later|next consideration|work|enhancement|improvement|extension|plan|version|release|phase|direction
# The same, where the heading says nothing else.
only_about_the_document: [purpose|appendix|appendixes|appendices|contents|table-of-contents|revision-history|document-history]
# Sentences about the document itself.
self_reference:
  - this|the document|section|subsection|chapter|srs|specification|spec|appendix|paragraph describe|specify|outline|contain|provide|cover|give|define|present|list|explain
  - this document|section|subsection|chapter|srs|appendix|paragraph shall|will|is|use
  - the following|next|previous|first|second|third|fourth|fifth section|subsection|table|chapter|figure|diagram
  - purpose|scope|rest|remainder of this|the document|srs|specification
  - ^ this software-requirements-specification
  - ^ figure|table|section|chapter <number>
  - ^ the srs
  - =in|=for this srs
# A field after a requirement that explains it and adds no duty.
reason_label: [rationale|reason|justification|motivation|source|origin|why]
# A sentence that says what the product is for.
purpose:
  - aim|intended|designed|meant to
  - will be used to
  - purpose|goal|objective|aim of the ... system|product|application|app|software|project|platform is
  - describe a feature
  - ^ we want|need
binding: [shall|must|should|will|=can|=may|=ought, =needs|=has|=need to, is|are required|allowed|limited]

# A question that asks what a feature holds. A document that dwells on the feature has said so.
scope_question: [^ which, ^ what can|does|do|should|must|period|kind|goes]

# A limit on how many there may be, and the signs that the text says what happens at it.
cap:
  - a maximum of <number>
  - at-most|no-more-than|limited-to|capped-at <number>
  - hold|store|accept|contain|keep|add|create|invite|attach|upload ... ... up-to <number>
  - limit the number of
not_a_count: [<number> <time-unit>|<size-unit>|%|percent|character|digit|letter|word|px|pixel|click|attempt|try|degree|decimal, <currency> <number>]
at_the_cap:
  - =full|exceed|overflow|reached|already|queue|waiting-list|waitlist|reject|refuse
  - if|when|once|after ... maximum|limit|more-than|over

# The catalogue's topics that suit a whole system's requirements, the riskiest first. The others know
# one kind of app, and in a long text their words turn up by chance.
topics:
  - [payments, refunds, personal-data, patient-records, deletion, passwords, sign-in-attempts, invoices, subscriptions, discounts]
  - [integrations, approvals, permissions, sign-up, sign-in, orders, booking, backup, import, uploads, audit-trail, inventory, sync, webhooks]
  - [notifications, search, export, reports, sharing, invitations, archiving, scheduled-jobs, recurring, bulk-changes, offline, filtering-and-sorting, tasks, workflow, comments, reviews, calendars]
