topic: Bookmarks and favourites
for: feature
in: [brief, app]
when:
  - bookmark|favourite|favorite|fav|fave|=starred & post|toot|=statuses|tweet|message|sms|msg|=texts|timeline|feed|tl|folder|list|tab|column|page
  - star ... post|toot|=statuses|tweet|message|sms|msg|=texts
  - save ... post|toot|=statuses|tweet|message|sms|msg|=texts ... later
  - read-later
  - =bookmarks
  - =favourites|=favorites list|page|tab|screen
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting
unless:
  - browser|product|rating
  - favourite|favorite|fav|fave count|counter|emoji|contact|hashtag
  - number of favourite|favorite|fav|fave
  - who favourite|favorite|fav|fave
  - notification|notif|confirm*
  - ^ search
  - user|other|someone & favourite|favorite|fav|fave & profile
concerns:
  - id: told
    point: pins-and-favourites.private
    impact: high
    subject: Whether saving a post is private
    answered: [private*|without ... notif*, public*]
    gap: It doesn't say whether saving a post is private.
    question: Is the author told, and can anyone else see what was saved?
    why: A like is a signal; a bookmark is a private note.
    options:
      - text: No, it is private
        recommended: people save freely
        statement: Saving a post or message is private.
        scenarios:
          - A person saves one | Its author opens the app | They see nothing
      - text: Yes, its author sees it
        statement: Saving a post or message is shown to its author.
        scenarios:
          - A person saves one | Its author opens the app | They are notified
    fires: [Bookmark a post]
    quiet: [Show who favourited a post]

  - id: list
    point: pins-and-favourites.found
    impact: high
    subject: How saved posts are found again
    answered: [folder|categor*|tag|order|sort]
    gap: It doesn't say how saved posts are found again.
    question: "How are saved ones found again: one list with the latest saved first, or folders?"
    why: A single list stops being useful after a few hundred.
    options:
      - text: One searchable list, latest saved first
        recommended: it needs no filing
        statement: Saved posts and messages are kept in one searchable list, latest saved first.
        scenarios:
          - A person has saved many | They open them | The latest is on top
      - text: Folders that the person names
        statement: Saved posts and messages are kept in folders that the person names.
        scenarios:
          - A person has saved many | They open them | They pick a folder
    fires: [Bookmark a post]
    quiet: [Show who favourited a post]

  - id: gone
    impact: high
    subject: What happens to a saved post that is deleted
    answered: [deleted|expire*]
    gap: It doesn't say what happens to a saved post that is deleted.
    question: What happens to a saved one when its author deletes it or it expires?
    why: A kept copy overrides the author's wish.
    options:
      - text: It goes too
        recommended: deleting means deleting
        statement: When its original is deleted, a saved post or message goes too.
        scenarios:
          - A saved one is deleted | The list is opened | It isn't there
      - text: It stays as a copy
        statement: When its original is deleted, a saved post or message stays as a copy.
        scenarios:
          - A saved one is deleted | The list is opened | It can be read
    fires: [Bookmark a post]
    quiet: [Show who favourited a post]
