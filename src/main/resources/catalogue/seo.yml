topic: Being found by search engines
for: feature
in: [brief]
when:
  - seo
  - meta title|description|tag
  - sitemap
  - structured-data|rich-snippet|open-graph
  - url slug
  - friendly|custom url & product|page|article
concerns:
  - id: written
    impact: high
    point: content-source
    unless: [sitemap|slug|url]
    gap: It doesn't say who writes what search engines show.
    subject: Who writes what search engines show
    question: Is what search engines see generated from each page, or written by hand?
    why: Nobody will write it for thousands of pages.
    options:
      - text: Generated, and staff can override it
        recommended: every page is covered
        statement: Search details are generated from each page, and staff can override them.
        scenarios:
          - A page has nothing written for it | A search engine reads it | It gets generated details
      - text: Written by hand
        statement: Search details are written by hand.
        scenarios:
          - A page has nothing written for it | A search engine reads it | It gets the site's default
    fires: [Add SEO titles to product pages]
    quiet: [Search the site]

  - id: gone
    impact: high
    when: [sitemap|slug|url]
    gap: It doesn't say what happens to old addresses.
    subject: What happens to old addresses
    question: What happens to a page's old address when it is renamed or withdrawn?
    why: Its ranking and inbound links are lost otherwise.
    options:
      - text: It redirects to the new or nearest page
        recommended: ranking is kept
        statement: An old address redirects to the new or nearest page.
        scenarios:
          - A page was renamed | Its old address is opened | It redirects
      - text: It shows "not found"
        statement: An old address shows that the page was not found.
        scenarios:
          - A page was renamed | Its old address is opened | It shows not found
    fires: [Let editors change the URL slug]
    quiet: [Search the site]

  - id: excluded
    impact: high
    unless: [slug|url|title|description]
    gap: It doesn't say which pages search engines are shown.
    subject: Which pages search engines are shown
    question: Should drafts, sold-out items and filtered lists be kept out of search engines?
    why: Thin and duplicate pages drag the rest down.
    options:
      - text: Drafts and filtered lists out; sold-out items stay
        recommended: only pages worth landing on are listed
        statement: Drafts and filtered lists are kept out of search engines, and sold-out items stay in.
        scenarios:
          - A list has many filter combinations | A search engine visits | Only the plain list is indexed
      - text: Everything public is listed
        statement: Every public page is open to search engines.
        scenarios:
          - A list has many filter combinations | A search engine visits | All are indexed
    fires: [Generate a sitemap]
    quiet: [Search the site]
