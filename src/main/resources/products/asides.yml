# Second questions on a capability, asked beside the first if there is room. The keys are those of features/.
the making of reports:
  when: ["^ generate|create|produce|export|run|download|print ... ... =report|=reports", ^ =reporting]
  unless: [problem|issue|incident|fault]
  covers: [download]
  question: What should <who> be able to choose when they produce a report?
  why: A fixed report is one page to build, while a flexible one is a small tool.
  says: When a report is produced there is a choice of
  options: the period, the file format + which sections it has, saved templates, delivery on a schedule
  least: the period, in one fixed layout
