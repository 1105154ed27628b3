# Tools that make, change or work out something.
web page:
  like: result
  names: =web pages
  hints: html, css, website builder, page builder, cms, content management, markdown
  organise: folders, a site menu, search + tags, version history
  usual: includes, organise, includes, includes, account
  includes:
    editing tools: a visual editor, a source view, a preview + shared drafts, checks for broken links
    starting points: a blank page, ready-made themes + importing existing files, a copy of another page
    publishing options: exporting the files, a preview link + one-click publishing, a custom domain
program:
  like: result
  hints: code editor, ide, compiler, source code, repository, code review, online judge
  who: developers
  includes:
    programming languages: Python, JavaScript, Java + C and C++, Go, SQL
    editing tools: syntax colouring, running code with output, error messages + completion, debugging, editing together
image:
  like: result
  names: =images
  hints: remove background, photo editor, image editor, photo editing, image editing, edit photo, image processing
  download: JPEG or PNG, a choice of size and quality, a preview first + WebP, several at once
  includes:
    editing tools: crop and resize, rotate, brightness and colour, filters + text and stickers, background removal
    input formats: JPEG, PNG, WebP + HEIC, RAW, several files at once
design:
  like: result
  names: logo, poster, diagram, flowchart, mind map, presentation, slide, greeting card, business card, floor plan
  hints: drawing, whiteboard, graphic design
  download: PNG, PDF, a choice of size + SVG, a shareable link
  includes:
    editing tools: drag-and-drop shapes, text and fonts, colours, own pictures, undo + layers, editing together
    starting points: a blank canvas, templates by category + generated suggestions, importing a file
recording:
  like: result
  hints: video editor, audio editor, video editing, audio editing, edit video, transcription, subtitle, text to speech, speech
  includes:
    editing tools: trim and join, volume, captions + effects, several tracks
    file formats: MP4, MP3, WAV + MOV, subtitle files
CV:
  like: result
  names: resume, CV, cover letter
  hints: resume builder
  who: job seekers
  download: PDF, Word, a preview first + a shareable link
  includes:
    CV sections: contact details, summary, work experience, education, skills + projects, languages, a photo
    design options: a choice of templates, live preview, fonts and colours + reordering sections, wording suggestions
converted file:
  like: result
  names: PDF, PDF file
  hints: file converter, converter, conversion, convert, compress
  includes:
    extra file formats: PDF, Word, Excel and CSV, common picture formats + audio and video, e-books
    ways of supplying files: choosing a file, drag and drop + several at once, a web address
    conversion settings: output format, quality, page range + merging and splitting, passwords
unit conversion:
  like: result
  hints: unit converter, currency converter, currency, convert unit, time zone
  download: none
  organise: none
  includes:
    kinds of conversion: currencies, length and weight, temperature + time zones, area and volume
    converter features: results while typing, swapping direction, recent conversions + favourites, rate history charts
calculation:
  like: result
  hints: calculator, estimator, calculate
  broad: true
  organise: none
  includes:
    result details: the final figure, a step-by-step breakdown, a chart + scenarios side by side, an explanation of the formula
    input aids: labelled fields with units, checks for impossible values, example values + sliders, saved inputs
repayment plan:
  like: calculation
  hints: mortgage calculator, loan calculator, interest calculator, repayment, retirement, compound interest
  includes:
    input fields: amount, interest rate, term + down payment, fees and taxes, extra payments
    calculated results: the monthly amount, total interest, a year-by-year table + a chart, scenarios side by side
text:
  like: result
  hints: marketing copy, ad copy, my writing, grammar mistake, grammar checker, ai writing, writing assistant, copywriting, summarizer, summarize, paraphrase, plagiarism, text generator, proofreading, text analysis
  includes:
    ways of supplying text: typing or pasting, uploading a document + a web address, several files at once
    output settings: length, tone, language + templates by purpose, several versions to choose from
    follow-up actions: editing the result, trying again, copying + comparing with the original
translation:
  like: result
  names: translation
  hints: translator, translate
  includes:
    languages: English, Spanish, French, German, Chinese + Japanese, Arabic, automatic detection
    ways of supplying text: typing or pasting, uploading a document + speech, photos
chat:
  like: result
  hints: chatbot, ai assistant, virtual assistant, ai chat, llm
  download: none
  includes:
    sources of answers: general knowledge, uploaded documents, a list of FAQs + live web pages, company systems
    chat features: follow-up questions, saved conversations, rating answers + handing over to a person, voice, file uploads
generated picture:
  like: result
  hints: ai art, image generator, image generation, generate image, avatar
  includes:
    generation settings: a text prompt, style, size, number of versions + a reference picture, things to avoid
    gallery features: a history of results, favourites, reusing a prompt + a public gallery
short link:
  like: result
  names: short link
  hints: url shortener, link shortener, shorten
  figures: clicks or scans over time, countries, devices + referring sites
  usual: includes, figures, account, download
  includes:
    link options: a custom name, an expiry date, a QR code + a password, own colours and logo
password:
  like: result
  names: =passwords
  hints: password manager, password generator
  download: none
  includes:
    vault features: saved logins, a generator, search, a master password + autofill, sharing, breach alerts
    generator settings: length, digits and symbols + passphrases, a strength meter
web check:
  like: indicator
  hints: scrape, scraper, scraping, crawler, seo audit, seo tool, seo analysis, analyze website, vulnerability, scanner
  search: address, date
  filters: severity, date
  figures: a summary score, findings in detail, suggested fixes + changes since the last run
  usual: includes, figures, download, alerts
  includes:
    ways of starting a run: entering an address, uploading a list + a schedule, an API
place:
  like: sorted item
  names: =places, =locations, branch
  hints: store locator, navigation, interactive map
  search: name, address, current position
  kinds: food, shops, services
  filters: distance, open now, rating
  shows: position on a map, address, opening hours, photos + reviews, contact details
  does: get directions, save favourites, share + add reviews, suggest new ones
horoscope:
  like: result
  names: horoscope
  hints: astrology, tarot, zodiac, fortune
  download: none
  organise: none
  includes:
    kinds of readings: daily, weekly, a personal profile + compatibility, a yearly outlook
    personal inputs: date of birth, a short questionnaire + time and place of birth, a partner's details
opinion:
  like: indicator
  hints: sentiment, customer feedback, analyze review, analyse review
  filters: period, product, source
  figures: share of positive and negative, common themes, trends over time + example quotes, comparisons between products
  usual: figures, includes, find, download
  includes:
    sources of text: an uploaded spreadsheet, pasted text + review sites, social media
