# Reading, watching and listening.
live viewing:
  when: ["^ watch|stream|broadcast ... =live", live stream|streaming|broadcast, livestream]
  covers: [does]
  question: Where should the live video come from, and can it be watched later?
  why: Hosting live video is costly, and needs the rights.
  says: Live video is
  options: embedded from an outside service / embedded, with replays and a live chat / hosted by the <product> itself
listening:
  when: [^ listen]
  covers: [does]
  question: What should the player offer when <who> listen to <object>?
  why: Playlists and resuming need accounts.
  says: The audio player offers
  options: play and pause, skipping, a list to pick from + playlists, resuming later, downloads
watching:
  when: [^ watch|stream]
  unless: [price|stock|market]
  covers: [does]
  question: Should <object> be hosted by the <product>, and what should the player offer?
  why: Hosting video is the main running cost.
  says: Video is
  options: embedded from an outside service / hosted, with full screen and a choice of quality / hosted, with subtitles, resuming and a watch history
scores:
  within: [fixture]
  when: [score|result|standing]
  covers: [source]
  question: How quickly should scores be updated, and by whom?
  why: Live scores need a paid feed, or someone at every game.
  says: Scores are
  options: entered by <staff> after each game / updated live from a data feed / entered live by someone at the game
news of an organisation:
  within: [service, offer, product, course]
  when: [news|blog, ^ read ... =articles|=updates|=insights, ^ stay ... updated|informed|date]
  covers: [news]
  question: How should <who> keep up with news from <org>?
  why: A page only has to be written; anything sent out needs subscribers and their consent.
  says: News is published through
  options: a news page with dated articles / a news page with categories and search / a news page and an email newsletter
keeping up:
  when: [^ stay ... updated|informed|date]
  question: How should <who> be kept up to date on <object>?
  why: Anything sent out needs consent and a mail service.
  says: Updates on <object> come through
  options: a feed of the latest items in the <product> / a feed, and a regular email digest / a feed, and alerts on subjects that they pick
own work on show:
  within: [work sample]
  when: [^ share|publish|post|upload|showcase my]
  covers: [find]
  question: How should the work be laid out for visitors, and who adds new work?
  why: Adding work without a developer needs an editing area.
  says: Work is shown in
  options: galleries by theme, which the owner updates in an editing area / one timeline with comments, which the owner updates / fixed pages, changed by a developer
own channels:
  when: ["^ manage|run|create|start ... channel"]
  question: What should creators be able to do with their own channel?
  why: The creator's side is a second product.
  says: Creators are able to
  options: upload and edit their work, set a name and picture, see views and followers + moderate comments, earn money
content for members:
  when: [exclusive|premium|members-only|gated content|article|video|resource|area]
  question: Who should get access to <object>, and do others see a preview?
  why: Paid access needs billing, and rules for lapsed members.
  says: Access to <object> is for
  options: everyone who has registered, with titles visible to all / paying members, with a preview for others / members by tier
events of an organisation:
  within: [service, offer]
  when: ["^ see|view|browse|check|find|learn|show|list|promote|follow ... =events|=activities"]
  question: Should <who> only read about <object>, or also sign up for them?
  why: Sign-ups need forms, limits and a list of who is coming.
  says: Events are shown in
  options: a list with date, place and description / a calendar, with a sign-up form for each / a calendar, with paid tickets
picture galleries:
  when: ["^ view|see|browse|show|display ... gallery", "^ view|see =photos|=pictures", photo gallery]
  question: How should the photos be arranged, and who adds them?
  why: Uploads from visitors need checking.
  says: Photos are shown in
  options: albums that <staff> upload, with a full-screen view / one grid with captions / albums that visitors can add to
virtual tours:
  when: [virtual tour|visit, 3d tour|view|model]
  question: What should a virtual view be made of?
  why: Panoramas and models have to be shot or built for each place.
  says: A virtual view consists of
  options: photos and video in a set order / 360-degree panoramas to move between / a 3D model
playlists:
  when: ["^ create|build|make|manage|share|curate ... playlist|=collections|=boards|reading-list"]
  covers: [organise]
  question: Should <object> be private, or shared with others?
  why: Shared lists need public pages and moderation.
  says: The lists that people make are
  options: private, to name and reorder / private or public, as the owner chooses / public, and open for friends to add to
passing things on:
  when: ["^ share ... with friend|family|other|colleague|team", share ... social media]
  question: How should <who> share <object>, and can the others make changes?
  why: Sharing with named people needs accounts on both sides.
  says: Sharing is done through
  options: a link that anyone can open / invitations to named people, who view or edit / a link, and buttons for social networks
reading position:
  when: ["^ bookmark|save|remember|resume|continue ... where|position|page", continue reading|watching]
  question: Should the place where someone stopped follow them across devices?
  why: Following them needs accounts.
  says: The place where someone stopped is kept
  options: automatically, in their account / automatically, on that device only / by bookmarks that they set themselves
opening hours:
  when: [opening|business|store|visiting hours|times]
  question: Should the opening hours be one fixed text, or vary by day and season?
  why: Varying hours need a calendar that someone keeps.
  says: Opening hours are given as
  options: a weekly table, with notices of closures / a calendar by date / a weekly table, and whether it is open right now
recordings:
  when: ["^ record|capture ... screen|audio|voice|webcam"]
  question: What should a recording capture, and what can be done with it afterwards?
  why: Editing and storage are the costly parts.
  says: Recording comes with
  options: a choice of source, pause and stop, playback, a download + trimming, a link to share
timed posts:
  when: ["^ schedule|plan|publish ... =posts|=tweets & social|account|channel|platform|schedule"]
  question: Which social networks should posts be scheduled to?
  why: Each network is a separate link, with its own approval.
  says: Posts can be scheduled to
  options: Facebook, Instagram, LinkedIn + X, TikTok, YouTube
