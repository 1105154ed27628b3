topic: Export
process: true
when:
  - export
  - download|save ... ... as|to|in|into ... csv|excel|xlsx|spreadsheet|pdf
  - download ... csv|spreadsheet
  - get|put ... <record> into ... spreadsheet|excel|csv
unless:
  - export ... <code>
  - export default|symbol|const|type|interface|keyword|statement|control|license|licence|duty
  - export ... environment|env|onnx
  - named|module|default|re export
  - import ... =exported
  - when|while|after|before|during|who export
  - export ... faster|slow|quicker
  - speed-up ... export
  - python|javascript|typescript|tensor|namespace|dll|compiler
  - to|in|from the|our export
  - to|in|from the|our <record>|csv|excel|pdf export
  - export ... ... =keys|keypair|=settings|=preferences
  - export ... private|public|encryption key
  - download|export|request ... all|copy ... their|my data
  - download|export their|my own|personal data
  - to|into quickbooks|xero|netsuite|salesforce|hubspot|sap|siem|splunk|datadog|google-sheets
  - to our siem|erp
  - payroll
  - long-running export|import|job|task|report|operation
  - progress ... export|import|job
  - run|process|generate ... export|import|report ... in-the-background|asynchronously
  - background|async|asynchronous export|import|report
  - to|into|via s3|sftp|ftp
object: [export, download of, download, export of]
noun: record
concerns:
  - id: scope
    impact: high
    type: underspecified
    unless:
      - export ... image|video|audio|diagram|drawing|document|model|setting|configuration|config|chart|page|report|dashboard
      - export a|an|this
      - png|svg|jpg|mp4|gif|mp3
    answered:
      - filter*|selected|selection|visible|date-range|current-view
      - export ... all|everything|entire|whole|full
      - download|save ... all|everything|entire|whole|full
    gap: It doesn't say which <items> go into the export.
    subject: Which <items> an export holds
    question: Which <items> go into an export?
    why: People who get more or less than they expected may pass on the wrong figures.
    options:
      - text: All that match the current filters, on every page
        recommended: the file matches what the person was looking at
        statement: An export holds all <items> that match the current filters and that the person may see, across all pages.
        section: outputs
        scenarios:
          - A filter matches 120 <items>, shown 50 a page | <A user> exports | The file holds those 120
      - text: Only the ones the person ticks
        statement: An export holds only the <items> that the person has selected.
        section: outputs
        scenarios:
          - Three <items> are selected | <A user> exports | The file holds those three
      - text: Always all of them
        statement: An export holds all <items> that the person may see, whatever filters are set.
        section: outputs
        scenarios:
          - A filter hides half of the <items> | <A user> exports | The file holds all of them
    fires: [Let people export orders to CSV]
    quiet:
      - Export the filtered orders
      - Export the helper function
      - Export a diagram as SVG
      - A download of all receipts as a spreadsheet
      - Put a currency column in the order export

  - id: period
    impact: high
    when: [=invoices|=bills & month|monthly|quarter|quarterly|year|period]
    answered: [issue|invoice|payment|due date]
    gap: It doesn't say how people choose the period that an export covers.
    subject: Period that an export covers
    question: Which date decides whether <an item> falls in the exported period?
    why: Something issued in one month and paid in the next could be counted twice or not at all.
    options:
      - text: The date it was issued
        recommended: each one falls in exactly one period, paid or not
        statement: An export for a period holds the <items> issued in that period.
        section: outputs
        scenarios:
          - <An item> was issued on 31 March and paid on 2 April | March is exported | It is in the file
      - text: The date it was paid
        statement: An export for a period holds the <items> paid in that period.
        section: outputs
        scenarios:
          - <An item> was issued on 31 March and paid on 2 April | March is exported | It is not in the file
    fires: [Export last quarter's bills as CSV]
    quiet: [Export monthly invoices by issue date, Export contacts every month]

  - id: format
    impact: high
    type: underspecified
    answered: [<file-format>|spreadsheet|ical|sql|text-file|google-sheets, export ... ... to|as|into]
    gap: It doesn't say what kind of file the export is.
    subject: Format of the export
    question: What will people do with the exported file?
    why: A file for a spreadsheet, for reading and for another program are three different things to build.
    options:
      - text: Work on it in a spreadsheet (CSV)
        recommended: nearly every tool can open it
        statement: The export is a CSV file with a heading row, which opens in a spreadsheet with accents intact.
        section: outputs
        scenarios:
          - A name contains an accent and a comma | The export is opened in a spreadsheet | The name is intact in one cell
      - text: Read, print or forward it (PDF)
        statement: The export is a PDF laid out for reading and printing.
        section: outputs
        scenarios:
          - An export has been made | It is printed | Nothing is cut off at the page edge
      - text: Load it into another program, or back into this one (JSON)
        statement: The export is a JSON file with a documented structure.
        section: outputs
        scenarios:
          - An export has been made | It is checked against the documented structure | It conforms
    fires: [We need a way to export contacts]
    quiet: [Export contacts as PDF, Move the export button into the menu]

  - id: columns
    impact: high
    when: [csv|tsv|excel|xlsx|xls|spreadsheet]
    answered: [column|field, including|containing]
    gap: It doesn't say which details the export includes.
    subject: Details in the export
    question: Which columns does the exported file have?
    why: Too few make the file useless, and too many can reveal details that are hidden on screen.
    options:
      - text: The ones shown on screen, in the same order
        recommended: there are no surprises in the file
        statement: The exported file has the columns shown on screen, in the same order.
        section: outputs
        scenarios:
          - A column is hidden on screen | <A user> exports | That column is not in the file
      - text: Every detail the person may see
        statement: The exported file has a column for every detail that the person may see.
        section: outputs
        scenarios:
          - A column is hidden on screen | <A user> exports | That column is in the file
      - text: The person picks them each time
        statement: The person picks the columns before each export.
        section: outputs
        scenarios:
          - Two columns are picked | <A user> exports | The file has only those two
    fires: [Export orders to Excel]
    quiet: [Export orders to Excel with the columns date and total]

  - id: who
    impact: high
    point: who-may
    when: [customer|contact|user|member|patient|employee|student|order|invoice|transaction|payroll|lead]
    answered: [<role>|permission|anyone|everyone, my|their|own, only ... can|may, ^ as a|an]
    gap: It doesn't say who may export.
    subject: Who can export
    question: Who may export <items>?
    why: An exported file can be passed on, and access to it can't be taken back.
    options:
      - text: Anyone who can see them
        recommended: it reveals nothing that they can't already read
        statement: Anyone who can see <items> can export them.
        scenarios:
          - Someone has view-only access | They export | They get the file
      - text: Admins only
        statement: Only admins can export <items>.
        scenarios:
          - Someone is not an admin | They try to export | It is refused
    fires: [Export the customer list]
    quiet: [Admins can export the customer list]

  - id: large
    impact: medium
    when: [csv|excel|xlsx|spreadsheet|all|history]
    answered: [background|limit|maximum|at-most|up-to|async*]
    gap: It doesn't say what happens when an export is very large.
    subject: Very large exports
    question: What happens when an export is too big to be ready straight away?
    why: A file that is silently cut short looks complete.
    options:
      - text: It is prepared while they carry on, and they are told when it is ready
        recommended: nothing is cut off and nobody has to wait
        statement: An export is never cut short; a slow one is prepared while the person carries on, and they are told when it is ready.
        section: edge_cases
        scenarios:
          - An export is too big to be ready at once | <A user> starts it | They can carry on and later get the complete file
      - text: It is refused above 10,000 rows
        statement: An export of more than 10,000 rows is refused, with advice to narrow it.
        section: edge_cases
        scenarios:
          - There are 10,001 rows | <A user> exports | It is refused with advice to narrow it
    fires: [Export transactions to CSV]
    quiet: [Export up to 500 rows to CSV]
