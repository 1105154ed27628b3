# Things that are read, watched or listened to.
article:
  like: sorted post
  names: article, blog post, essay, =blogs
  hints: blog, blogging, magazine
  broad: true
  kinds: guides, opinion, news
news story:
  like: sorted post
  names: news article, news story, headline
  hints: =news, sports news, news website, news site, news portal, news platform, news app, newspaper, journalism, news aggregator, read news, browse news, search news, follow news
  kinds: politics, business, technology, sport
  shows: headline, full text, photos, source and date + video, related stories, comments
  post: a headline, text, photos, section + tags, a publishing time
  usual: find, does, source, account, shows
  source: <staff>, who write them / feeds from other outlets / both their own articles and outside feeds
technical article:
  like: sorted post
  names: technical article, programming tutorial, coding tutorial, code snippet, snippet
  hints: programming, developer, coding, technical, tech
  kinds: languages, frameworks, troubleshooting
  shows: the full text, highlighted code, author and date, tags + comments, related reading
  post: a title, formatted text, code blocks, tags + attachments, drafts
health article:
  like: sorted post
  names: health article
  hints: health, wellness, mental health, parenting, pregnancy
  kinds: nutrition, fitness, mental health, conditions
  shows: title, full text, the author and their credentials, date, sources + expert review, related topics
poem:
  like: sorted post
  names: poem
  hints: poetry, poet, verse, haiku
  search: title, poet, keyword
  kinds: love, nature, free verse, classics
  shows: title, full text, the poet, theme, comments + a recording, notes on its meaning
  post: a title, the text with its line breaks, theme or form + a picture, a recording, drafts
story:
  like: sorted post
  names: story, novel, comic
  hints: fiction, fanfiction, manga, creative writing
  kinds: fantasy, romance, mystery
  filters: length, status, rating
  shows: cover, synopsis, author, chapter list, ratings + comments, similar titles
  does: read by chapter, keep their place, add to a shelf, comment + follow authors, change text size, publish their own
book:
  like: sorted item
  names: =books, textbook, audiobook
  hints: bookstore, bookshop, book club, book store, library, literature
  who: readers
  staff: staff
  search: title, author, ISBN
  kinds: fiction, non-fiction, children
  filters: language, year, availability
  shows: cover, author, summary, publisher and year, availability + reviews, a sample, similar titles
  fields: title, author, ISBN, category, copies held + cover, shelf location
  does: add to a reading list, rate and review, borrow or buy + reserve a copy, track reading progress
  buy: a cart, delivery details, online payment + e-book editions, gift wrapping
  account: a profile, reading lists, current and past loans or orders + their reviews, reading goals
  backoffice: the catalogue, copies in stock, loans or orders, members + overdue notices, reports
paper:
  like: sorted post
  names: paper, research paper, publication, thesis
  hints: academic, research, scientific, manuscript, scholarly, medical journal, academic journal
  who: researchers
  kinds: original research, reviews, case reports
  filters: year, field, journal
  shows: title, authors, abstract, keywords, date, full text + references, citation counts
  post: a title, authors and affiliations, an abstract, the manuscript file + keywords, data files
  does: download the PDF, export a citation, save to a list + submit their own, follow authors
  backoffice: submissions, peer review, issues + author accounts, readership statistics
recipe:
  like: sorted post
  names: recipe
  hints: cooking, cookbook, baking, cuisine, cocktail
  who: home cooks
  search: name, ingredient
  kinds: breakfast, mains, desserts
  filters: cuisine, diet, cooking time
  shows: photo, ingredients, steps, cooking time, servings + nutrition, video, ratings and comments
  post: a title, ingredients with amounts, steps, cooking time, a photo + diet labels, a video
  does: save favourites, rate and comment, share or print + scale the servings, make a shopping list, plan meals
  match: ingredients at hand, diet and allergies, cooking time + past favourites, skill level
guide:
  like: sorted post
  names: guide, tutorial, help article, how-to
  hints: knowledge base, wiki, documentation, encyclopedia, help center, help centre, diy
  kinds: getting started, how-to, troubleshooting
  shows: title, step-by-step text, pictures, last update + related guides, attachments, earlier versions
  does: mark it as helpful, bookmark, share or print + suggest an edit, comment
word:
  like: item
  names: definition, idiom
  hints: dictionary, glossary, thesaurus
  find: search with suggestions, an A to Z index + browsing by topic, a word of the day
  shows: meaning, pronunciation, examples, synonyms + origin, translations
  does: hear it spoken, save to a list, see recent look-ups + practise with flashcards, suggest entries
quotation:
  like: sorted post
  names: joke, meme, quotation
  kinds: funny, inspiring, everyday life
  shows: the text or picture, its author, category, likes + comments, similar ones
video:
  like: media file
  names: video, clip
  hints: streaming, vlog, livestream, live stream
  who: viewers
  kinds: entertainment, education, music, sport
  filters: length, date
  shows: a player, title, description, the creator, views and likes + comments, related videos, subtitles
  does: like and comment, add to playlists, subscribe to creators, share + upload their own, download, resume later
film:
  like: media file
  names: film, movie, documentary, tv show, drama
  hints: cinema, anime, tv series, theater, theatre
  who: viewers
  search: title, actor, director
  kinds: action, comedy, drama
  filters: year, rating, language
  shows: poster, synopsis, cast and director, year, rating, trailer + reviews, where to watch, similar titles
  does: add to a watchlist, rate and review, mark as watched + watch online, get recommendations
  book: cinema and showtime, seats, ticket type, payment + snacks, discount codes
  match: favourite genres, past ratings, viewing history + mood, what friends liked
song:
  like: media file
  names: song, album, =tracks
  hints: music, musician, lyrics, radio
  who: listeners
  search: title, artist, album
  kinds: pop, rock, classical
  filters: mood, year
  shows: title, artist, album art, length, a player + lyrics, similar music
  does: play and queue, build playlists, save favourites, share + follow artists, download, comment
  match: favourite genres and artists, listening history + mood, what friends play
episode:
  like: media file
  names: episode
  who: listeners
  search: title, host, topic
  kinds: news, comedy, business
  shows: a player, title, show notes, guests, length and date + a transcript, chapters
  does: play and resume, subscribe, save for later, share + change speed, download, comment
picture:
  like: media file
  names: photo, wallpaper, stock image, icon, font, sticker
  hints: photography
  search: keyword, tag
  kinds: nature, abstract, popular culture
  filters: size, format
  shows: a preview, title, creator, size and format, download count + licence, ratings, similar ones
video game:
  like: media file
  names: video game, board game, =games, =mods
  hints: gaming, gamer, game review
  who: players
  search: title, studio
  kinds: action, strategy, puzzle
  filters: platform, rating, year
  shows: pictures, description, platforms or players, release date, ratings + trailers, guides
  does: rate and review, add to a collection, discuss + download or play, follow updates
software tool:
  like: sorted item
  names: AI tool, =apps, software product
  kinds: productivity, design, development
  filters: price, platform, rating
  shows: description, features, screenshots, pricing, a link + reviews, alternatives
plant:
  like: sorted item
  names: plant, houseplant, herb
  hints: gardening, garden, botanical
  who: gardeners
  kinds: indoor plants, vegetables, flowers
  filters: light, climate, difficulty
  shows: photos, names, light and water needs, growing season + pests, toxicity
  fields: species, location, watering dates, photos + feeding, growth notes
  does: add to their own collection, get care reminders, keep notes + ask for advice, share photos
  alerts: watering, feeding, repotting + frost warnings
species:
  like: sorted item
  names: bird, fish breed
  hints: wildlife, birdwatching, species
  kinds: common, rare, endangered
  filters: region, habitat, season
  shows: photos, names, how to recognise it, habitat, a range map + sounds, recent sightings
  fields: species, date, place, number seen + photos, notes
fixture:
  like: sorted item
  names: football match, sports match, fixture
  hints: esports, sports, football, soccer, basketball, cricket, baseball, tennis, league, nba, athlete
  who: fans
  staff: organisers
  search: team, player, date
  kinds: live, upcoming, finished
  filters: league, season
  shows: teams, date and venue, score, line-ups, key moments + player statistics, highlights
  fields: =shows
  figures: league tables, team results, player statistics + head-to-head records, form over time
  compare: =figures
  does: follow teams, get score alerts, comment + predict results, buy tickets
  manage: register teams, schedule them, enter results + draw brackets, assign referees
  usual: shows, figures, find, does, backoffice
  post: the teams, date and venue, the result + line-ups, a report
  backoffice: teams and players, schedules, results + news, user accounts
weather forecast:
  like: indicator
  names: weather forecast
  hints: weather, climate, air quality
  search: city, postcode, current position
  filters: day, hour
  figures: temperature, rain, wind, humidity + air quality, UV index, sunrise and sunset
  shows: none
  alerts: severe weather, rain on the way, frost + a morning summary
  account: saved places, units, alert settings + a home-screen widget
  download: none
  usual: figures, includes, find, alerts, account
  includes:
    forecast ranges: current conditions, hourly for today, the next seven days + radar maps, past weather
area:
  like: indicator
  names: neighborhood, neighbourhood, =cities, =countries, district, =regions, suburb
  hints: census, demographic, population
  search: name, postcode, map
  filters: price, safety, size
  figures: population, income and jobs, housing costs, crime, schools + transport, amenities, trends over time
  shows: a map, a summary, key figures, amenities + photos, resident reviews
  usual: compare, includes, find, shows, download
  compare: =figures
reading:
  like: indicator
  names: sensor, meter reading
  hints: iot, smart home, energy usage, energy consumption, electricity, emissions
  search: device, location
  filters: period, device
  figures: current values, daily and monthly totals, trends, peaks + cost estimates, comparisons with targets
  fields: the source, value and unit, date and time + location, notes
  usual: figures, alerts, includes, find, download
server:
  like: indicator
  names: server
  hints: uptime, devops, network monitoring, infrastructure
  who: engineers
  search: name, tag
  filters: status, environment
  figures: uptime, response time, processor and memory use, errors + logs, costs
  alerts: an outage, slow responses, a full disk + expiring certificates
marketing campaign:
  like: indicator
  names: marketing campaign, ad campaign
  hints: marketing performance, marketing data, campaign performance, social media analytics, influencer
  who: marketers
  filters: channel, period
  figures: reach, clicks, conversions, spend + return on spend, audience breakdowns
  fields: name, channel, audience, budget, dates + creative files, goals
exhibit:
  like: sorted item
  names: exhibit, artifact, artefact
  hints: online museum, virtual museum, museum website, heritage, cultural, historical
  who: visitors
  staff: curators
  kinds: art, history, science
  filters: period, place
  shows: pictures, description, date and origin, its story + audio or video, related <items>
