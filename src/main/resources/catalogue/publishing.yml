topic: Articles, news and media
when:
  - news site|website|portal|platform|app|section|page
  - a|our|my|personal|company blog|magazine
  - blogging|cms|content-management
  - publish|write|post|read|browse|submit|create ... article|blog-post|=news|=stories|recipe|editorial|press-release|tutorial|=novels|comic|=poems|ebook
  - watch|stream|browse|listen ... =videos|=movies|=films|podcast|=music|episode
  - video|media|digital|music library|streaming
  - latest =news
unless: [course|lesson, user-story|news-feed|release-notes|changelog|readme]
noun: article
concerns:
  - id: finding
    for: product
    point: finding-things
    impact: high
    answered: [by category|topic|genre|tag|date|keyword|author]
    gap: It doesn't say how the content is organised for people to find.
    subject: How people find content
    question: How should people find what they want to read, watch or hear?
    why: It decides the home page, and how every piece must be labelled.
    options:
      - text: Newest first, with topics and a search
        recommended: it stays fresh with no daily effort
        statement: Published content is listed newest first, and can be browsed by topic or searched by keyword.
        scenarios:
          - Content exists on several topics | Someone picks a topic | Its pieces are listed newest first
      - text: Editors choose what is featured
        statement: Editors choose and order what the home page features; the rest is found by topic or search.
        scenarios:
          - An editor featured an older piece | Someone opens the home page | That piece comes first
      - text: Picked for each person from their interests
        statement: Each person's home page lists content from the topics they follow.
        scenarios:
          - Someone follows one topic | They open the home page | That topic's pieces come first
    fires: [I need a news website]
    quiet: [I need a news site to browse by topic]

  - id: authors
    for: product
    point: content-source
    impact: high
    answered:
      - editor|journalist|admin|staff|aggregat*|contributor|rss
      - i|we|user|member|author|people can publish|write|post|upload|share|submit
      - my|personal blog
    gap: It doesn't say who supplies the content.
    subject: Where the content comes from
    question: Who supplies the content?
    why: Your own team, outside contributors and other sites each need different tools and checks.
    options:
      - text: Our own team
        recommended: you control quality and rights
        statement: The site's own team adds, edits and withdraws its content without a developer's help.
        scenarios:
          - A team member has a draft | They publish it | It appears on the site
      - text: Anyone can submit, and an editor approves
        statement: Anyone with an account can submit content, which appears once an editor approves it.
        scenarios:
          - A piece was submitted | An editor approves it | It appears on the site
      - text: It is gathered from other sources
        statement: Content is gathered from chosen outside sources, and each piece names and links to its source.
        scenarios:
          - A source publishes a piece | It is gathered | It is listed with a link to the source
    fires: [Build a website where people read articles]
    quiet: [Build a news site where journalists publish articles]

  - id: readers
    for: product
    point: reader-actions
    impact: high
    answered: [comment|bookmark|share|rate|favourite|favorite|read-only|discuss]
    gap: It doesn't say what people can do besides reading or watching.
    subject: What the audience can do
    question: What can people do with a piece besides reading or watching it?
    why: Saving needs accounts, and comments need someone to moderate them.
    options:
      - text: Share a link to it
        recommended: it spreads the content and needs no moderating
        statement: Each published piece has its own link that people can share.
        scenarios:
          - A piece is published | Someone opens a shared link to it | That piece is shown
      - text: Share it and save it for later
        statement: People can share a published piece and save it to a personal list.
        scenarios:
          - Someone is signed in | They save a piece | It is in their list
      - text: Share, save, like and comment
        statement: People can share, save, like and comment on a published piece.
        scenarios:
          - Someone is signed in | They comment on a piece | The comment appears under it
    fires: [I want a blog about gardening]
    quiet: [I want a blog where readers comment]

  - id: going-live
    for: feature
    impact: high
    when: [publish|write|submit|create, post a|an|article|news]
    answered: [approv*|review|draft|immediately|moderat*]
    gap: It doesn't say whether a piece is checked before it is published.
    subject: How a piece goes live
    question: Does someone check a new piece before it goes live?
    why: A check catches mistakes, but every piece then waits for it.
    options:
      - text: No, its author publishes it when ready
        recommended: nothing waits, and unfinished work stays private
        statement: A new piece stays a private draft until its author publishes it.
        scenarios:
          - A piece is a draft | A visitor looks for it | It is not shown
      - text: Yes, an editor approves it
        statement: A new piece goes live only after an editor approves it.
        scenarios:
          - An author submitted a piece | An editor sends it back | It stays unpublished and the author sees why
    fires: [Let staff publish articles]
    quiet: [Publish articles after review, Write user stories for the sprint]

  - id: corrections
    for: feature
    impact: high
    when: [publish|write|edit]
    answered: [revision|version|last-updated|history]
    gap: It doesn't say what readers see when a published piece is changed.
    subject: Changing a published piece
    question: When a published piece is changed, do readers see that it was?
    why: Silent changes can mislead people who quoted the earlier text.
    options:
      - text: Yes, it shows the date of the last change
        recommended: it is honest and costs authors nothing
        statement: A piece changed after publication keeps its link and shows the date of its last change.
        scenarios:
          - A piece is live | Its author changes it | It shows today as the date of the last change
      - text: No, it is simply replaced
        statement: A change to a published piece replaces it with no notice.
        scenarios:
          - A piece is live | Its author changes it | Only the new text is shown
    fires: [Authors write articles]
    quiet: [Publish articles with version history]
