topic: Folders
for: feature
in: [brief]
process: true
when:
  - organise|organize|group|sort|put|move ... into|in =folders
  - add|create|support|nested =folders
  - subfolder|sub-folder
  - folder structure|hierarchy
unless: [chat|bookmark|email|repo]
concerns:
  - id: access
    impact: high
    answered: [permission|access|inherit]
    gap: It doesn't say whether folders control access.
    subject: Whether folders control access
    question: Does a folder decide who can see what is in it?
    why: If so, moving something can expose it or shut people out.
    options:
      - text: Yes, with a warning when a move changes access
        recommended: access is managed in few places
        statement: Things take their access from their folder, and a move that changes access warns first.
        scenarios:
          - A folder is shared with a team | Something private is moved into it | A warning says who will gain access
      - text: No, folders only keep things tidy
        statement: Folders do not affect access.
        scenarios:
          - A folder is shared with a team | Something private is moved into it | It stays private
    fires: [Organise documents into folders]
    quiet: [Upload a folder of photos]

  - id: removal
    point: deletion.dependants
    impact: high
    answered: [delete]
    gap: It doesn't say what happens to a deleted folder's contents.
    subject: What happens to a deleted folder's contents
    question: When a folder is deleted, what happens to what is in it?
    why: One click could remove months of other people's work.
    options:
      - text: It moves up a level
        recommended: tidying never destroys anything
        statement: Deleting a folder moves its contents up a level.
        scenarios:
          - A folder has contents | Someone deletes it | The contents are kept
      - text: It is deleted too, after a confirmation
        statement: Deleting a folder deletes its contents, after a confirmation that counts them.
        scenarios:
          - A folder has contents | Someone deletes it | They are asked to confirm
    fires: [Organise documents into folders]
    quiet: [Upload a folder of photos]

  - id: places
    impact: high
    answered: [multiple|several]
    gap: It doesn't say whether one thing can be in several folders.
    subject: Whether one thing can be in several folders
    question: Can the same thing be in more than one folder?
    why: If so, they are really labels, and behave differently.
    options:
      - text: No, exactly one
        recommended: it works as people expect
        statement: Each thing is in exactly one folder.
        scenarios:
          - Something is in a folder | It is put in another | It leaves the first
      - text: "Yes"
        statement: A thing can be in several folders.
        scenarios:
          - Something is in a folder | It is put in another | It is in both
    fires: [Organise documents into folders]
    quiet: [Upload a folder of photos]
