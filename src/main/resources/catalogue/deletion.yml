topic: Deletion
process: true
when:
  - delete|deletion|erase|purge|wipe
  - remove|removal ... account|record|file|photo|message|comment|post|document|entry|data|history
unless:
  - delete|remove ... <code>
  - delete key|keyword|operator
  - remove ... <control>
  - not|never|prevent ... delete|deletion
  - deletion date
  - confirm* ... before|when ... delete
  - after|on|upon ... ... delete & paste|type|typing|keystroke
  - erase ... text|background|object ... image
  - =deletions
  - delete ... search|browsing history
  - trash|recycle-bin & add|need|want|provide|build
  - restore|recover|undelete ... =deleted
  - gdpr|ccpa|right-to-be-forgotten & delete|erase ... data
  - who =deleted
object: [delete|deletion|erase|purge|wipe|remove|removal]
noun: item
concerns:
  - id: recovery
    unless: [wipe|erase|purge|shred|securely|permanently|duplicate, both sides, for everyone]
    impact: high
    answered: [undo|restore|recover*|trash|bin|permanent*|irreversibl*|forever|for-good, soft|hard delete]
    gap: It doesn't say whether deleted <items> can be brought back.
    subject: Restoring deleted <items>
    question: Can <an item> be brought back after it is deleted?
    why: Without a way back, one slip loses the <item> for good; with one, the data is not really gone.
    options:
      - text: Yes, from a trash, for 30 days
        recommended: mistakes can be fixed, and the data still goes in the end
        statement: Deleted <items> go to a trash, can be restored for 30 days and are then erased for good.
        scenarios:
          - <An item> was deleted 29 days ago | It is listed in the trash | <A user> restores it | It is back as it was
          - <An item> was deleted 31 days ago | <A user> opens the trash | It is not there and cannot be restored
      - text: Only with an Undo offered straight afterwards
        statement: Deleting <an item> offers Undo straight afterwards; once that is gone, the deletion is final.
        scenarios:
          - <An item> was just deleted | Undo is offered | <A user> chooses Undo | The <item> is back as it was
      - text: No, it is gone at once
        statement: Deleting <an item> is immediate and final.
        scenarios:
          - <An item> exists | <A user> deletes it | It is gone and cannot be restored
        opens: [confirmation]
    fires: [Let people delete their projects, Automatic deletion of old recordings]
    quiet: [Deleted files stay in the trash for a week, Delete the unused helper functions]

  - id: confirmation
    point: confirming-deletion
    follow_up: true
    impact: medium
    answered: [confirm*|are-you-sure]
    gap: Deletion is final, and nothing says what guards against a slip.
    subject: Confirming a deletion
    question: What must someone do to confirm deleting <an item>?
    why: Deletion is final, so this is the only guard against a slip.
    options:
      - text: Confirm in a dialog that names it
        recommended: it stops slips at the cost of one click
        statement: Before <an item> is deleted, a dialog names it and asks for confirmation.
        section: happy_path
        scenarios:
          - <A user> chose to delete <an item> | A dialog names it | They cancel | Nothing is deleted
      - text: Type its name
        statement: To delete <an item>, the person must type its name.
        section: happy_path
        scenarios:
          - <A user> chose to delete <an item> | They type the wrong name | Nothing is deleted

  - id: age
    point: retention
    unless: [several|selected|multiple|at-once|in-one-go]
    when: [automatic*|auto|old|older|expired|stale|inactive|periodic*]
    impact: high
    answered: [<number> <time-unit>, a week|month|year]
    gap: It doesn't say how old <items> must be before they are deleted.
    subject: Age at which <items> are deleted
    question: How old must <items> be before they are deleted, and who sets that?
    why: Too short a period destroys things that people still need.
    options:
      - text: People pick the period; nothing is deleted until they do
        recommended: nobody loses anything they didn't agree to lose
        statement: <Items> are deleted by age only after someone has picked a period.
        scenarios:
          - No period has been picked | A year passes | No <item> is deleted
          - The period is 30 days | <An item> becomes 31 days old | It is deleted
      - text: One year, the same for everyone
        statement: <Items> are deleted once they are a year old.
        scenarios:
          - <An item> is 364 days old | Two days pass | It is deleted
    fires: [Automatically delete old chat messages]
    quiet: [Delete logs older than 90 days, Let people delete a comment, Delete multiple old boards in one go]

  - id: dependants
    when: [account|project|folder|category|customer|team|group|workspace|board|course|product|organization|organisation|collection]
    impact: high
    answered: [cascade|along-with|together-with|reassign|anonymi*|orphan*, and all|everything|its]
    gap: It doesn't say what happens to the things that belong to deleted <items>.
    subject: What belongs to deleted <items>
    question: When <an item> is deleted, what happens to the things that belong to it?
    why: Other people may still rely on them, and they could vanish or be left with no owner.
    options:
      - text: They go too, except what other people still use
        recommended: nothing is left behind, and nobody else loses work
        statement: Deleting <an item> deletes what belongs only to it; anything that other people still use is kept.
        section: edge_cases
        scenarios:
          - <An item> has private and shared content | It is deleted | The private content goes and the shared content stays
      - text: They all go with it
        statement: Deleting <an item> deletes everything that belongs to it.
        section: edge_cases
        scenarios:
          - <An item> has shared content | It is deleted | The shared content is gone for everyone
      - text: It can't be deleted until they are moved or removed
        statement: <An item> cannot be deleted while anything belongs to it.
        section: error_cases
        scenarios:
          - <An item> still has content | <A user> tries to delete it | It is refused, with a list of what is in the way
    fires: [Admins can delete a workspace]
    quiet: [Delete a project and all of its tasks, Delete a single photo]

  - id: who
    in: [brief]
    point: who-may
    impact: high
    unless: [automatic*|auto|periodic*, wipe, message, older-than]
    answered: [<role>|permission|anyone|everyone, my|their|own, only ... can|may]
    gap: It doesn't say who may delete <an item>.
    subject: Who can delete <items>
    question: Who may delete <an item>?
    why: If it is too open, people can destroy each other's work.
    options:
      - text: Whoever created it, and admins
        recommended: people control their own things and someone can still clean up
        statement: <An item> can be deleted only by whoever created it or by an admin.
        scenarios:
          - Someone else created the <item> | A person who is not an admin tries to delete it | It is refused
      - text: Anyone who can edit it
        statement: Anyone who can edit <an item> can delete it.
        scenarios:
          - Someone can edit the <item> but did not create it | They delete it | It is deleted
      - text: Admins only
        statement: Only admins can delete <items>.
        scenarios:
          - Someone who is not an admin created the <item> | They try to delete it | It is refused
    fires: [Add a way to delete invoices]
    quiet:
      - Only owners can delete invoices
      - As a writer, I want to delete my drafts
      - Show the planned deletion date of a file
