topic: Files from cloud storage
for: feature
in: [brief]
process: true
when: [google-drive|dropbox|onedrive|sharepoint & attach|connect|link|pick|integrate|integration|import]
unless: [backup|back-up]
concerns:
  - id: copy
    impact: high
    answered: [copy|snapshot]
    gap: It doesn't say whether a cloud file is linked or copied.
    subject: Whether a cloud file is linked or copied
    question: Is the file linked, so that it stays current, or copied in as it is now?
    why: A link dies when the file is deleted; a copy goes out of date.
    options:
      - text: Linked
        recommended: there is only one version
        statement: A cloud file is attached as a link to the original.
        scenarios:
          - A file was attached | It is edited at its source | The attachment shows the edit
      - text: Copied in
        statement: A cloud file is copied in when it is attached.
        scenarios:
          - A file was attached | It is edited at its source | The attachment is unchanged
    fires: [Connect to Google Drive so users can attach files]
    quiet: [Back up chats to Google Drive]

  - id: access
    impact: high
    answered: [permission|access]
    gap: It doesn't say who can open an attached cloud file.
    subject: Who can open an attached cloud file
    question: What if a colleague can see the record here but has no access to the file there?
    why: The two systems have separate sharing.
    options:
      - text: They must ask for access there
        recommended: nothing is shared by accident
        statement: Attaching a cloud file does not change who may open it.
        scenarios:
          - A colleague has no access at the source | They open the attachment | They are sent to ask for access
      - text: Attaching it gives them access
        statement: Attaching a cloud file gives access to everyone who can see the record.
        scenarios:
          - A colleague has no access at the source | They open the attachment | It opens
    fires: [Connect to Google Drive so users can attach files]
    quiet: [Back up chats to Google Drive]
