topic: Getting pictures into the composer
for: feature
in: [brief, app]
when:
  - drag|drop|paste & photo|picture|image|pic|video|media|attachment|gif|file & compose*|box|post|toot|=statuses|tweet|chat|conversation|convo|upload|attach
  - reorder|rearrange|re-order|order ... photo|picture|image|pic|video|media|attachment|gif
  - photo|picture|image|pic|video|media|attachment|gif picker|chooser
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts|message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|compose*
unless: [docker|product, virus|malware|antivirus, google-drive|dropbox|onedrive|sharepoint]
concerns:
  - id: area
    impact: high
    subject: Where a dropped or pasted file is accepted
    when: [drag|drop|paste]
    unless: [reorder|rearrange|order]
    answered: [anywhere]
    gap: It doesn't say where a dropped or pasted file is accepted.
    question: Can a file be dropped or pasted anywhere in the window, or only on the text box?
    why: A near miss makes the browser leave the page and lose the text.
    options:
      - text: Anywhere in the window
        recommended: nothing is lost by a near miss
        statement: A dropped or pasted file is accepted anywhere in the window.
        scenarios:
          - A text is being written | A file is dropped beside the box | It is attached
      - text: Only on the text box
        statement: A dropped or pasted file is accepted only on the text box.
        scenarios:
          - A text is being written | A file is dropped beside the box | It is ignored
    fires: [Drag and drop images into the compose box]
    quiet: [Reorder the product images in the feed]

  - id: excess
    impact: high
    subject: What happens to files that can't be attached
    unless: [reorder|rearrange|order]
    answered: [limit|unsupported]
    gap: It doesn't say what happens to files that can't be attached.
    question: What if there are more files than allowed, or one is of the wrong kind?
    why: Dropping some silently goes unnoticed.
    options:
      - text: The rest are attached and the refused ones are named
        recommended: little has to be redone
        statement: When some files can't be attached, the rest are attached and the refused ones are named.
        scenarios:
          - One of three is of the wrong kind | All are added | Two are attached
      - text: None is attached, and the reason is given
        statement: When some files can't be attached, none is attached, and the reason is given.
        scenarios:
          - One of three is of the wrong kind | All are added | Nothing is attached
    fires: [Drag and drop images into the compose box]
    quiet: [Reorder the product images in the feed]

  - id: how
    impact: high
    subject: How attachments are reordered
    when: [reorder|rearrange|re-order|order]
    answered: [drag|arrow|button]
    gap: It doesn't say how attachments are reordered.
    question: Are attachments reordered by dragging, or with buttons too?
    why: Dragging alone shuts out keyboard and screen-reader users.
    options:
      - text: By dragging, or with move buttons
        recommended: everyone can do it
        statement: Attachments are reordered by dragging, or with move buttons.
        scenarios:
          - Three are attached | The person wants the last first | Either way works
      - text: By dragging only
        statement: Attachments are reordered by dragging only.
        scenarios:
          - Three are attached | The person wants the last first | They drag it
    fires: [Reorder images in a toot]
    quiet: [Reorder the product images in the feed]

  - id: initial
    impact: high
    subject: Which order attachments start in
    when: [reorder|rearrange|re-order|order]
    answered: [selection|picked]
    gap: It doesn't say which order attachments start in.
    question: Before any reordering, is the order the one they were picked in, or the one they finished uploading in?
    why: Small files overtake large ones.
    options:
      - text: The order picked
        recommended: it is what the person meant
        statement: Attachments start in the order picked.
        scenarios:
          - A large and then a small file are picked | Both upload | The large one is first
      - text: The order in which they finished uploading
        statement: Attachments start in the order in which they finished uploading.
        scenarios:
          - A large and then a small file are picked | Both upload | The small one is first
    fires: [Reorder images in a toot]
    quiet: [Reorder the product images in the feed]
