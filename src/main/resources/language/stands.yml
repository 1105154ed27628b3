# Issues on which two statements can take opposite stands in different words. docs/contradictions.md explains the keys.
- id: recovery
  about: [delete|deletion|erase|remove|purge|restore|recover|trash|undelete]
  situation: someone wants back what was deleted
  safer:
    when: [can|may|could|able|possible ... restore|recover|undelete|undo|undone, restorable|recoverable|reversible, go|move|stay|sit|keep|land|remain ... trash|bin|recycle, soft delete, offer undo, can|able ... get|bring ... back, restore|recover ... within|for]
    means: it can be brought back
    measured: true
  other:
    when: [is|are|be ... final|permanent|irreversible, permanently|irreversibly, for-good, gone ... forever|immediately, hard delete, no undo|trash|recovery|restore|way-back]
    unless: [trash ... then|after, after ... days|weeks|months|years, once-that]
    means: it is gone
  reason: a mistake can be put right, and erased data can't
  words: delete deletion erase restore recover recovery trash bin undo permanent permanently forever back bring soft hard go move stay keep offer irreversible recoverable restorable reversible undelete recycle sit land remain
  fires: [Deleting a project is immediate and final. Deleted projects can be restored for 90 days., Deleted notes stay in the trash for a week. Deleted notes can be restored for 30 days.]
  quiet: [Deleting a comment is final. Deleted projects can be restored for 90 days., Deleted notes can be restored for 30 days. Deleted notes are permanently erased after 30 days.]

- id: retention
  about: [keep|retain|store|delete|erase|purge|remove|expire]
  situation: it has grown old
  safer:
    when: [keep|retain|store ... ... forever|indefinitely|permanently, never ... delete|erase|purge|expire]
    means: it is still there
  other:
    when: [delete|erase|purge|remove|expire ... ... after ... hours|days|weeks|months|years, keep|retain|store ... for ... hours|days|weeks|months|years]
    unless: [at-least|minimum, trash|restore]
    means: it has been erased
    measured: true
  reason: what is kept can still be erased later
  words: keep delete expire forever indefinitely permanently automatically
  fires: [Invoices are kept forever. Invoices are purged after 2 years., Logs are kept for 30 days. Logs are deleted after one year.]
  quiet: [Invoices are kept forever. Logs are purged after 2 years., Logs are kept for 30 days. Logs are deleted after 30 days.]

- id: retention-period
  about: [keep|retain|retention|store|preserve|hold|archive|delete|erase|purge|remove|expire|discard|destroy|wipe]
  situation: the shorter time has passed
  timed: true
  safer:
    when:
      - keep|retain|store|preserve|hold|archive ... ... for|at-least|minimum ... <time-unit>
      - kept|retained|stored <number> <time-unit>
      - retention ... ... <time-unit>
      - not|never ... delete|erase|purge|remove|expire|discard|destroy|wipe ... for|before|within ... <time-unit>
    unless: [up-to|at-most|maximum, no longer|more than, trash|restore]
    means: it is still there
  other:
    when:
      - delete|erase|purge|remove|expire|discard|destroy|wipe ... ... after|within|older-than ... <time-unit>
      - delete|erase|purge|remove|expire|discard|destroy|wipe ... <time-unit> after
      - older-than ... <time-unit> ... delete|erase|purge|remove|expire|discard|destroy|wipe
      - after ... <time-unit> ... delete|erase|purge|remove|expire|discard|destroy|wipe
      - keep|retain|store ... ... up-to|at-most|maximum ... <time-unit>
    unless: [trash|restore, can|may ... delete|erase|remove, not|never ... delete|erase|purge|remove|expire|discard|destroy|wipe]
    means: it has been erased
  reason: what is kept can still be erased later
  words: keep retention period preserve hold archive delete expire discard destroy wipe old older permanently automatically required
  asides: [<time-unit> after, for ... purposes|reasons|compliance|audits|auditors|tax, to comply|meet|satisfy|save, by law]
  fires:
    - Receipts must be kept for at least 7 years. Receipts are deleted after 90 days.
    - Purge invoices older than 6 months. We need to retain invoices for a minimum of ten years for tax purposes.
    - Recordings expire 30 days after the call. Recordings must be stored for at least one year.
    - The retention period for contracts is 5 years. After 12 months, contracts are automatically destroyed.
    - Payslips must not be deleted for 6 years. Payslips are removed after 2 years.
    - Scans are preserved for at least 3 years. Scans are kept for at most 90 days.
  quiet:
    - Receipts must be kept for at least 30 days. Receipts are deleted after 90 days.
    - Receipts must be kept for at least one year. Receipts are deleted after 12 months.
    - Receipts must be kept for at least 7 years. Drafts are deleted after 90 days.
    - Receipts must be kept for at least 7 years. Receipt thumbnails are deleted after 90 days.
    - Receipts must be kept for at least 7 years. Receipts are deleted from the phone after 90 days.
    - Receipts must be kept for at least 7 years. Receipts are archived after 90 days.
    - Receipts must be kept for at least 7 years. Receipts are kept forever.

- id: sign-in
  about: [sign|log|login|account|authenticate|authentication|registration]
  situation: someone comes who isn't signed in
  safer:
    when: [must|need|required|have-to ... sign-in|log-in|signed-in|logged-in|authenticate, require|need ... login|sign-in|account|authentication, only signed-in|logged-in|authenticated|registered, login|sign-in ... required|mandatory]
    means: they are turned away
  other:
    when: [without ... sign-in|log-in|login|account|authentication|registration, no login|sign-in|account|registration]
    means: they get in
  reason: access is easier to open later than to take back
  words: sign log login account authenticate authentication registration registered require without open see view link
  fires: [Anyone can open a report without signing in. People must log in to see a report.]
  quiet: [Anyone can open the catalogue without signing in. People must log in to see an invoice.]

- id: approval
  about: [approve|approval|review|moderation|sign-off]
  situation: nobody has approved it yet
  safer:
    when: [require|need ... approval|review|sign-off, must-be approved|reviewed, must approve, after|once|until ... approve|approval]
    means: it waits
  other:
    when: [without ... approval|review|moderation, no approval|review|moderation]
    means: it goes ahead
  reason: a check is easier to drop than a mistake is to undo
  words: approve approval review moderation require without issue publish appear visible go ahead admin manager moderator editor
  fires: [Refunds need approval. Refunds are issued without any approval.]
  quiet: [Refunds need approval. Discounts are issued without any approval.]

- id: editing
  about: [edit|change|modify|editable|read-only|immutable|locked|frozen]
  situation: someone tries to change it later
  safer:
    when: [is|are|be|become|stay read-only|immutable|frozen, can-not|never be edit|change|modify]
    means: the change is refused
  other:
    when: [edit|change|modify|editable ... ... at-any-time|anytime|whenever, always ... editable|edit]
    means: it is saved
  reason: editing is easier to allow later than to take back
  words: edit read immutable frozen become stay submit send post publish
  fires: [Submitted timesheets are read-only. A timesheet can be edited at any time.]
  quiet: [Submitted timesheets are read-only. A profile can be edited at any time.]

- id: confirmation
  about: [confirm|confirmation|ask|prompt|warning]
  situation: someone does it by a slip of the hand
  safer:
    when: [ask|require|need ... confirm|confirmation, must confirm, after ... confirmation]
    means: they are asked first
  other:
    when: [without ... confirm|confirmation|asking|prompt, no confirmation|prompt]
    means: it just happens
  reason: it guards against a slip
  words: confirm confirmation ask prompt require without happen act
  fires: [Cancelling a booking asks for confirmation. Bookings are cancelled without a prompt.]
  quiet: [Cancelling a booking asks for confirmation. Drafts are saved without a prompt.]

- id: audience
  about: [visible|see|view|public|publicly|private]
  situation: a stranger looks for it
  safer:
    when: [is|are|be|stay|remain =private, visible only to, only visible to, only ... can see|view, nobody-else|no-one-else ... see|view]
    unless: [can-be|may-be|default]
    means: they can't see it
  other:
    when: [is|are|be =public, publicly visible|available|accessible, visible to everyone|anyone|everybody, everyone|anyone|everybody can see|view]
    unless: [can-be|may-be, with-the-link]
    means: they can
  reason: what has been seen can't be made private again
  words: visible see view public publicly private available accessible stay remain owner author admin
  fires: [Wishlists are visible only to their owner. Everyone can see a wishlist.]
  quiet: [Wishlists are visible only to their owner. Everyone can see a review.]

- id: trigger
  about: [automatic|automatically|manual|manually|request|demand|ask|hand]
  situation: nobody has asked for it
  safer:
    when: [only ... on|upon request|demand, only when ... ask|request|choose, manually only, only manually]
    means: nothing happens
  other:
    when: [automatically]
    means: it happens anyway
  reason: nothing happens behind anyone's back
  words: automatically manually request demand ask choose run take
  fires: [A backup is made only on request. Backups run automatically.]
  quiet: [A backup is made only on request. Updates run automatically.]

- id: connection
  about: [offline|online|connection|internet|connectivity]
  situation: the device has no connection
  safer:
    when: [work|available|usable ... offline, work|available|usable ... without ... connection|internet]
    means: it works
  other:
    when: [require|need ... internet|connectivity|network, online only, only ... online]
    means: it doesn't
  reason: nobody is locked out by a bad connection
  words: work available usable offline online connection internet connectivity network require without
  fires: [Maps work offline. Maps require an internet connection.]
  quiet: [Maps work offline. Payments require an internet connection.]

- id: notice
  about: [notify|notification|tell|inform|silently|notice|email]
  situation: it has just happened
  safer:
    when: [is|are|be|get notified|told|informed]
    means: people hear of it
  other:
    when: [silently, without ... notify|notification|telling|notice, no notification|notice]
    means: nobody does
  reason: nobody is taken by surprise
  words: notify notification tell inform silently notice without send
  fires: [Attendees are notified of a cancelled meeting. A meeting is cancelled without telling attendees.]
  quiet: [Attendees are notified of a cancelled meeting. Drafts are saved silently.]
