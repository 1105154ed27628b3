topic: Data pipelines
when:
  - etl|elt
  - data|ingestion pipeline
  - ingest|load|replicate|copy|move|feed|push ... ... data-warehouse|data-lake|snowflake|bigquery|redshift
  - ingest|harvest ... data|record|price|feed
  - scrape|crawl ... data|price|website|site
  - data ingestion
noun: record
concerns:
  - id: freshness
    point: freshness
    impact: high
    answered: [<frequency>|streaming|one-off|one-time|on-demand, <number> <time-unit>]
    gap: It doesn't say how fresh the data must be.
    subject: How fresh the data must be
    question: How old may the data be when people use it?
    why: Up-to-the-minute data costs much more to build and run than a nightly load.
    options:
      - text: Up to a day old
        recommended: it is enough for most reporting
        statement: The data is loaded once a day and shows when it was last loaded.
        scenarios:
          - The source changed yesterday | Someone uses the data today | The change is there
      - text: Up to an hour old
        statement: The data is loaded every hour.
        scenarios:
          - The source changed | An hour passes | The change is there
      - text: A minute or less
        statement: Changes in the source arrive within a minute.
        scenarios:
          - The source changed | A minute passes | The change is there
    fires: [Build a data pipeline for sales figures]
    quiet: [Load orders into Snowflake nightly]

  - id: bad-records
    point: partial-failure
    impact: high
    answered: [invalid|malformed|quarantine|dead-letter|reject|skip]
    gap: It doesn't say what happens to records that are faulty.
    subject: Records that can't be loaded
    question: What should happen when some records are faulty?
    why: Stopping leaves the data stale; carrying on leaves the totals incomplete.
    options:
      - text: Load the rest, set those aside and tell the owner
        recommended: one bad record doesn't hold up everything
        statement: Faulty records are set aside with the reason, the rest are loaded and the data's owner is told.
        section: error_cases
        scenarios:
          - Two of 100 records are faulty | The load runs | 98 are loaded and the owner is told of two
      - text: Load nothing until they are fixed
        statement: A load with any faulty record changes nothing, and the data's owner is told.
        section: error_cases
        scenarios:
          - One record is faulty | The load runs | The earlier data stays as it was
    fires: [Ingest supplier data]
    quiet: [Ingest supplier data and skip invalid rows]

  - id: source-changes
    impact: high
    answered: [history|historical|snapshot|overwrite|append-only|upsert|version]
    gap: It doesn't say what happens when a record changes or disappears at the source.
    subject: Changes at the source
    question: When a record changes or is deleted at the source, do you still need the old version?
    why: Without old versions, last month's figures can't be reproduced.
    options:
      - text: No, mirror the source as it is now
        recommended: it is simplest, and erased personal data stays erased
        statement: "Loaded data mirrors the source: changed records are replaced and deleted ones removed."
        scenarios:
          - A record was deleted at the source | The next load runs | It is gone from the loaded data
      - text: Yes, keep each version with its dates
        statement: Each version of a loaded record is kept with the dates on which it applied.
        scenarios:
          - A record changed at the source | The next load runs | Both versions are there
    fires: [Set up ETL from the billing database]
    quiet: [Set up ETL with daily snapshots]

  - id: backfill
    impact: high
    unless: [scrape|crawl]
    answered: [backfill|historical|since|going-forward|from-now, last|past ... <time-unit>]
    gap: It doesn't say whether existing data is loaded too.
    subject: How far back to load
    question: Should the data that already exists be loaded too?
    why: Without it there is nothing to compare with until time has passed.
    options:
      - text: Yes, everything the source has
        recommended: trends can be seen from the first day
        statement: The first load brings in everything that the source holds.
        scenarios:
          - The source has three years of data | The first load runs | All three years are there
      - text: No, only from launch onwards
        statement: Only data created after launch is loaded.
        scenarios:
          - The source has older data | The first load runs | The older data is not loaded
    fires: [Load invoices into the data warehouse]
    quiet: [Build a data pipeline with a backfill]
