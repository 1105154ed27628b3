topic: Tags and categories
when:
  - add|assign|create|apply|support|custom|manage ... =tags|=categories|=labels|=tag
  - =tagging
  - to|can|should|and|people|user tag
  - ^ tag
  - categorize|categorise
  - organize|organise|group ... ... =tags|=categories|=labels
unless:
  - git|docker|html|meta|xml|script|release|nfc|rfid|price|shipping|axis|aria|og|chart|<code>
  - tag ... friend|people|person|user|someone|colleague
  - filter|sort|search ... ... by
  - label & button|field|input|icon|form
  - ^ show|display|highlight|hide|indicate & tag|label|category
  - colour|color|icon|description|emoji to|for|on|of =tags|=labels|=categories
object: [categorize|categorise]
noun: item
concerns:
  - id: vocabulary
    impact: high
    answered: [predefined|pre-defined|fixed|free-form|freeform|custom|own|admin|automatic*]
    gap: It doesn't say who decides which tags or categories exist.
    subject: Who creates tags or categories
    question: Can people make up their own tags or categories, or do they pick from a set list?
    why: Free choice is quick, but soon gives five spellings of the same thing.
    options:
      - text: Their own, with existing ones suggested as they type
        recommended: it needs no upkeep and limits near-duplicates
        statement: People can create a tag or category as they apply it, and existing ones are suggested as they type.
        scenarios:
          - "\"Urgent\" exists | <A user> types \"urg\" | \"Urgent\" is suggested"
      - text: From a list that admins keep
        statement: Only admins can create tags or categories; others pick from the list.
        scenarios:
          - Someone is not an admin | They enter a new name | It is not created
    fires: [Add tags to notes]
    quiet: [Add predefined tags to notes, Add meta tags to the page, Add icons to labels]

  - id: how-many
    impact: high
    when: [categor*]
    answered: [multiple|several|single|one-or-more|more-than-one|exactly-one]
    gap: It doesn't say whether something can be in several categories.
    subject: One category or several
    question: Can one <item> be in several categories?
    why: If so, totals by category count some things twice.
    options:
      - text: No, just one
        recommended: totals add up and everything has one home
        statement: <An item> is in at most one category.
        scenarios:
          - <An item> has a category | Another is picked | It replaces the first
      - text: Yes, any number
        statement: <An item> can be in any number of categories.
        scenarios:
          - <An item> has a category | Another is added | It is listed under both
    fires: [Let people categorize expenses]
    quiet: [Assign multiple categories to a product]

  - id: visibility
    impact: high
    when: [tag|label]
    answered: [private|personal|shared|public|team|everyone]
    gap: It doesn't say whether tags are personal or shared.
    subject: Who sees tags
    question: Does everyone see the same tags, or are they personal?
    why: People tag differently when they think nobody else is looking.
    options:
      - text: Everyone who can see the thing sees its tags
        recommended: one person's tidying helps everyone
        statement: Tags are visible to everyone who can see the thing tagged.
        scenarios:
          - Someone added a tag | Another person opens the same thing | They see the tag
      - text: Each person sees only their own
        statement: Tags are visible only to the person who added them.
        scenarios:
          - Someone added a tag | Another person opens the same thing | They don't see it
    fires: [Add tags to notes]
    quiet: [Add private tags to notes]

  - id: removal
    impact: medium
    answered: [delet*|remov*]
    gap: It doesn't say what happens when one in use is removed.
    subject: Removing a tag or category in use
    question: What happens when a tag or category that is in use is removed?
    why: The things under it could vanish with it.
    options:
      - text: The things stay, without it
        recommended: tidying up never destroys content
        statement: Removing a tag or category leaves the things that had it in place.
        section: edge_cases
        scenarios:
          - Three things have a tag or category | It is removed | All three remain
      - text: It can't be removed while in use
        statement: A tag or category cannot be removed while anything has it.
        section: edge_cases
        scenarios:
          - Something has a tag or category | Someone tries to remove it | It is refused
    fires: [Add tags to notes]
    quiet: [Add and remove tags]
