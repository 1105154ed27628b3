topic: Import
process: true
when:
  - =import|=importing
  - be =imported
  - upload ... csv|spreadsheet|excel|xlsx
  - bulk upload
  - bring|load|migrate ... <record> from ... crm|spreadsheet|excel|csv|system
unless:
  - import ... <code>|statement|path|alias|error|symbol|type|namespace|duty|tax|python|typescript
  - unused|circular|dynamic|relative|auto|lazy|sort|organize import
  - =imports
  - when|while|after|before|during|who ... import
  - import ... faster|slow|quicker
  - speed-up ... import
  - python|javascript|typescript|tensor|namespace|dll|compiler
  - upload ... directory|folder
  - can not import
  - bulk upload ... file|photo|image|document
  - after ... upload
  - import ... ... =keys|keypair|=settings|=preferences|backup
  - import ... private|public|encryption key
  - for|to|in|on the import
  - for|to|in|on the <record>|csv import
  - svg|icon|library|dependency
  - user|employee|group from|with ... active-directory|ldap|okta|azure-ad|entra|google-workspace
  - undo|revert|roll-back|rollback|reverse ... import|bulk|batch
  - migrate|move ... ... from ... old|legacy|previous|existing|current system|platform|database|crm|tool|app
  - data migration
  - migrate ... legacy
  - long-running export|import|job|task|report|operation
  - progress ... export|import|job
  - run|process|generate ... export|import|report ... in-the-background|asynchronously
  - background|async|asynchronous export|import|report
  - from workday|bamboohr
object: [import]
noun: record
concerns:
  - id: source
    impact: high
    type: underspecified
    answered: [<file-format>|spreadsheet|opml|vcard, import ... ... from, import ... file]
    gap: It doesn't say what the import reads from.
    subject: Where imports come from
    question: Where do the imported <items> come from?
    why: Each source and layout is separate work to support.
    options:
      - text: A spreadsheet (CSV) that follows our template
        recommended: most tools can produce one
        statement: <Items> are imported from a CSV file that follows a downloadable template.
        section: inputs
        scenarios:
          - The template has been filled in | <A user> imports it | Its <items> are added
      - text: Any spreadsheet, with the person matching up the columns
        statement: <Items> are imported from a CSV or Excel file whose columns the person matches to fields.
        section: inputs
        scenarios:
          - A file has unfamiliar headings | <A user> matches them and imports | Each value lands in the matched field
      - text: A file exported from this product
        statement: <Items> are imported from a file that this product exported.
        section: inputs
        scenarios:
          - A file was exported from this product | <A user> imports it | Its <items> are added unchanged
    fires: [Let people import contacts]
    quiet:
      - Import contacts from Outlook
      - Remove unused imports
      - Bulk upload photos
      - Import my settings on a new laptop
      - Offer a sample file for the product import

  - id: duplicates
    impact: high
    point: duplicates
    answered: [duplicat*|overwrit*|merge|dedup*|upsert|skip, already exist, update existing]
    gap: It doesn't say what happens when something imported already exists.
    subject: Imported <items> that already exist
    question: What happens when an imported <item> already exists?
    why: Importing twice could double everything or overwrite newer work.
    options:
      - text: Keep the existing one and report it as skipped
        recommended: nothing is overwritten or doubled
        statement: An import skips <items> that already exist and says how many it skipped.
        section: edge_cases
        scenarios:
          - An import has finished | The same import is run again | Nothing is added or changed, and the skipped count is shown
      - text: Update the existing one
        statement: An import updates <items> that already exist with the imported values.
        section: edge_cases
        scenarios:
          - <An item> exists with older values | It is imported again | There is one, with the imported values
      - text: Add it as a second copy
        statement: An import adds every <item> as new, even if it already exists.
        section: edge_cases
        scenarios:
          - <An item> exists | It is imported again | There are two
    fires: [Import products from a CSV file]
    quiet: [Import products and skip duplicates]

  - id: bad-rows
    impact: high
    point: partial-failure
    answered: [invalid|malformed|reject|all-or-nothing|roll-back|rollback, bad|faulty|failed row|line|entry]
    gap: It doesn't say what happens when part of an import is faulty.
    subject: Faulty entries in an import
    question: What if some of the <items> being imported have mistakes in them?
    why: People need to know what got in and what they must fix.
    options:
      - text: Import the good ones and list the rest with reasons
        recommended: one mistake doesn't hold up everything else
        statement: An import adds the valid <items> and lists each rejected one with the reason.
        section: error_cases
        scenarios:
          - Two of 100 <items> are faulty | <A user> imports them | 98 are added and two are listed with reasons
      - text: Import nothing until all are fixed
        statement: If any <item> is faulty, nothing is imported and every fault is listed.
        section: error_cases
        scenarios:
          - One of 100 <items> is faulty | <A user> imports them | None is added and the fault is listed
    fires: [Import products from a CSV file]
    quiet: [Import products and reject invalid rows]

  - id: preview
    impact: medium
    when: [csv|spreadsheet|excel|xlsx|bulk]
    answered: [preview|dry-run|confirm*|automatic*|<frequency>]
    gap: It doesn't say whether people can check an import before it takes effect.
    subject: Checking before an import
    question: Can people check an import before it takes effect?
    why: A wrong file is tedious to clean up afterwards.
    options:
      - text: Yes, they see a summary and confirm
        recommended: it catches the wrong file in time
        statement: Before an import takes effect, the person sees what it will add or change and confirms.
        section: happy_path
        scenarios:
          - A file has been chosen | A summary is shown | <A user> cancels | Nothing is imported
      - text: No, it starts at once
        statement: An import starts as soon as the file is submitted.
        section: happy_path
        scenarios:
          - A file has been chosen | <A user> submits it | The import starts
    fires: [Import staff from Excel]
    quiet: [Import staff from Excel with a preview]

  - id: snapshot
    point: duplicates
    for: feature
    in: [brief]
    when: [stock|inventory count|level|quantity]
    impact: high
    answered: [replace|overwrite|approv*]
    gap: It doesn't say whether imported counts replace or adjust stock.
    subject: Whether imported counts replace or adjust stock
    question: Does an imported count replace the figure in the system straight away, or wait for someone to accept it?
    why: A miscount, or a sale made since the count, would otherwise become the official figure.
    options:
      - text: It waits until someone accepts the differences
        recommended: mistakes are caught before they spread
        statement: An imported count changes stock only after someone accepts the differences.
        scenarios:
          - The system holds 100 and the file says 90 | The file is imported | Stock stays at 100 until the difference is accepted
      - text: It replaces the figure at once
        statement: An imported count replaces the stock figure at once.
        scenarios:
          - The system holds 100 and the file says 90 | The file is imported | Stock is 90
    fires: [Import stock counts from a CSV file]
    quiet: [Import contacts from a CSV file]

  - id: layout
    for: feature
    in: [brief]
    when: [csv|spreadsheet|excel|xlsx]
    impact: high
    answered: [template|map|mapping]
    gap: It doesn't say whether an imported file must follow a template.
    subject: Whether an imported file must follow a template
    question: Must the file follow our template, or can people match up their own columns?
    why: A template is quick to build; matching columns saves everyone reworking their files.
    options:
      - text: They match up their own columns
        recommended: files from anywhere work
        statement: People match a file's columns to fields before it is imported.
        scenarios:
          - A file has its own column names | It is uploaded | They are asked to match the columns
      - text: It must follow our template
        statement: An imported file must follow a template that people can download.
        scenarios:
          - A file has its own column names | It is uploaded | It is refused and the template is offered
    fires: [Import stock counts from a CSV file]
    quiet: [Import contacts from a CSV file with column mapping]
