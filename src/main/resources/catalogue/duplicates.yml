topic: Duplicates and merging
for: feature
noun: record
when:
  - find|detect|remove|prevent|avoid|merge|flag|warn|identify|skip ... =duplicates|=duplicate
  - =dedupe|=deduplicate|=deduplication
  - duplicate detection
  - merge ... contact|account|record|customer|profile|ticket|tag|entry
  - ^ duplicate|clone a|an
  - to|can duplicate|clone a|an|my|existing
  - delete ... =duplicates|=duplicate
unless:
  - <code>|repo|repository|git
  - pull|merge request|conflict
  - mail merge
  - duplicate invoice|bill|payment|expense|claim
  - warn ... ... duplicate
concerns:
  - id: sameness
    impact: high
    subject: What counts as a duplicate
    when:
      - find|detect|remove|prevent|avoid|merge|flag|warn|identify|skip ... duplicate
      - =dedupe|=deduplicate|=deduplication
      - duplicate detection
    answered: [same|identical|matching|similar|hash|based-on, by ... name|email|number|id|title]
    gap: It doesn't say what makes two things duplicates.
    question: When do two of them count as duplicates?
    why: A strict rule misses some; a loose one catches things that are really different.
    options:
      - text: Only when they match exactly, apart from capitals and spaces
        recommended: different things are never mistaken for each other
        statement: Two entries are duplicates only if they match exactly, ignoring capitals and spaces.
        scenarios:
          - Two entries differ by one letter | They are compared | They are not duplicates
      - text: Also when they are nearly the same, for a person to confirm
        statement: Entries that nearly match are offered as possible duplicates for a person to confirm.
        scenarios:
          - Two entries differ by one letter | They are compared | They are offered as possible duplicates
    fires: [Detect duplicate contacts]
    quiet: [Detect duplicates with the same email, Remove duplicate code]

  - id: removing
    impact: high
    when: [remove|delete ... duplicate, =dedupe|=deduplicate|=deduplication]
    answered: [preview|review|confirm*|automatic*]
    gap: It doesn't say whether people see duplicates before they are removed.
    subject: Checking before duplicates are removed
    question: Do people see the duplicates before they are removed?
    why: Two that look alike may both be wanted.
    options:
      - text: Yes, they review a list and confirm
        recommended: a wrong match does no harm
        statement: Duplicates are listed first and removed only after confirmation; the oldest of each set stays.
        scenarios:
          - Duplicates are listed | The person cancels | Nothing is removed
      - text: No, they go at once and the number is reported
        statement: Duplicates are removed without review; the oldest of each set stays, and the number removed is reported.
        scenarios:
          - Three are identical | Duplicates are removed | The oldest stays and two are reported as removed
    fires: [Remove duplicate bookmarks]
    quiet: [Remove duplicate bookmarks after a preview]

  - id: conflict
    impact: high
    subject: Details that differ in a merge
    when: [merge]
    answered: [conflict*|win|primary|newest|master|overwrit*|choose]
    gap: It doesn't say which details are kept when the two differ.
    question: When the two being merged have different details, which are kept?
    why: Whatever is not kept is lost.
    options:
      - text: The person merging chooses
        recommended: nothing is lost unseen
        statement: Where two entries being merged differ, the person merging chooses which detail to keep.
        scenarios:
          - Two entries differ in one detail | Someone merges them | They are asked which to keep
      - text: The most recently changed
        statement: Where two entries being merged differ, the most recently changed detail is kept.
        scenarios:
          - Two entries differ in one detail | Someone merges them | The newer detail is kept
    fires: [Merge two customer records]
    quiet: ["Merge contacts, and the newest wins"]

  - id: unmerge
    impact: high
    subject: Undoing a merge
    when: [merge]
    answered: [undo|unmerge|revers*|irrevers*|permanent*|split]
    gap: It doesn't say whether a merge can be undone.
    question: Can a merge be undone if the two turn out to be different?
    why: Separating them again by hand may be impossible.
    options:
      - text: Yes, for 30 days
        recommended: wrong merges are often noticed only later
        statement: A merge can be undone for 30 days, which restores both entries.
        scenarios:
          - Two entries were merged yesterday | Someone undoes the merge | Both are back
      - text: No, after a warning
        statement: A merge is final, and a warning says so first.
        scenarios:
          - Two entries are chosen | Someone starts the merge | A warning says it is final
    fires: [Merge two customer records]
    quiet: [Merge contacts with undo]

  - id: copy
    impact: high
    point: duplicates.copy
    subject: What a copy includes
    when: [^ duplicate|clone a|an, to|can duplicate|clone a|an|my|existing]
    answered: [include|along-with|without|only, with ... its|all|their]
    gap: It doesn't say what a copy includes.
    question: What does the copy take over from the original?
    why: Copying comments and history makes new work look already done.
    options:
      - text: Its content and settings, but no comments or history
        recommended: the copy starts fresh
        statement: A copy has the original's content and settings, and none of its comments or history.
        scenarios:
          - The original has comments | Someone duplicates it | The copy has the content and no comments
      - text: Everything
        statement: A copy has everything the original has, including comments and history.
        scenarios:
          - The original has comments | Someone duplicates it | The copy has them too
    fires: [Duplicate a project]
    quiet: [Duplicate a project with all its tasks]
