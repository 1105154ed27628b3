topic: Linking one thing to another
kind: frame
in: [brief]
noun: item
when:
  - ^ =link|=associate|=relate|=assign|=connect|=map|=alias|=tie|=match|=allocate|=group|=pair|=bind|=categorize|=categorise|=reference
  - ^ make|form|create ... =links|=relationships between
  - is related to
unless:
  - url|dll
concerns:
  - id: how-many
    answered: [multiple|several|many|one|single]
    impact: high
    gap: It doesn't say whether <thing> can have several links.
    subject: Whether <thing> can have several links
    question: Is one link for <thing> enough, or can there be several?
    why: Going from one to several later means reworking the data and every screen that shows it.
    options:
      - text: Any number
        recommended: real cases tend to need it sooner or later
        statement: Any number of links can be made for <thing>.
        scenarios:
          - One link exists | <A user> adds a second | Both links hold
      - text: One; a new link replaces the old
        statement: A new link for <thing> replaces the old one.
        scenarios:
          - One link exists | <A user> adds a second | Only the second link holds
    fires: [Link receipts to a trip]
    quiet: [Link a receipt to several trips]

  - id: other-end
    answered: [delet*|remov*]
    impact: high
    gap: It doesn't say what happens to a link when one end is deleted.
    subject: What happens to a link when one end is deleted
    question: What happens to the link when one of the two things it joins is deleted?
    why: Otherwise links point at nothing, or a deletion takes more with it than anyone meant.
    options:
      - text: The link goes, and the other stays
        recommended: nothing else is lost
        statement: Deleting one end of a link removes the link and leaves the other end.
        scenarios:
          - Two are linked | One is deleted | The other remains, without the link
      - text: It can't be deleted while it is linked
        statement: Neither end of a link can be deleted until the link is removed.
        scenarios:
          - Two are linked | Someone deletes one | It is refused, and the link is named
    fires: [Assign a driver to a van]
    quiet: [Assign a driver to a van until it is removed]
