topic: Wikis and notes
for: product
when:
  - wiki|knowledge-base|note-taking
  - note|journal|diary app|application|tool
  - documentation site|website|portal
unless: [chatbot|assistant|release-note]
noun: page
concerns:
  - id: writers
    impact: high
    answered: [personal|my|private|collaborat*|anyone|everyone, only ... can|may]
    gap: It doesn't say whether pages are personal or written together.
    subject: Who writes pages
    question: Are the pages personal, or written together?
    why: Writing together brings rules about who may change whose work.
    options:
      - text: Private until their writer shares them
        recommended: it suits both personal notes and joint work
        statement: A page is private until its writer shares it for reading or editing.
        scenarios:
          - A page is not shared | Someone else looks for it | It is not shown
      - text: Every member can read and edit every page
        statement: Every member can read and edit every page.
        scenarios:
          - One member wrote a page | Another edits it | The change is saved
      - text: A few people write and everyone reads
        statement: Only appointed writers can change pages, and everyone can read them.
        scenarios:
          - A reader is not a writer | They try to edit a page | It is refused
    fires: [I need a note-taking app]
    quiet: [I need a personal wiki site]

  - id: organising
    point: finding-things
    impact: high
    answered: [folder|tag|category|notebook|tree|hierarchy]
    gap: It doesn't say how pages are organised.
    subject: How pages are organised
    question: How should the pages be organised?
    why: It decides how people find one among hundreds.
    options:
      - text: In folders, with a search of their text
        recommended: everyone knows how folders work
        statement: Each page sits in one folder, and people can search the text of the pages they may read.
        scenarios:
          - A page mentions a word | Its reader searches for that word | The page is listed
      - text: By tags and links, with a search of their text
        statement: Pages can carry several tags and link to each other, and their text can be searched.
        scenarios:
          - A page has two tags | Someone picks either | The page is listed
    fires: [I need a wiki site]
    quiet: [I need a wiki site with folders]

  - id: versions
    point: history
    impact: high
    answered: [version|history|revision]
    gap: It doesn't say whether earlier versions of a page are kept.
    subject: Earlier versions of a page
    question: Can people go back to an earlier version of a page?
    why: Without that, one bad edit loses the text for good.
    options:
      - text: Yes, any earlier version
        recommended: people edit freely when nothing can be lost
        statement: Each saved version of a page is kept with its author and time, and can be restored.
        scenarios:
          - A page was overwritten | Someone restores the earlier version | Its text is back
      - text: No, only the latest is kept
        statement: Only the latest version of a page is kept.
        scenarios:
          - A page exists | Someone saves a change | The earlier text is gone
    fires: [Build a documentation site]
    quiet: [Build a wiki site with version history]
