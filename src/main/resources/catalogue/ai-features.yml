topic: AI features
when:
  - chatbot|chat-bot|ai-powered|ai-generated|ai-driven|ai-based
  - ai|virtual assistant
  - use|using|with|by ai|llm|gpt|chatgpt|artificial-intelligence|machine-learning
  - ai|llm ... summary|summarize|summarise|generate|suggest|draft|write|answer|classify|categorize|categorise|reply
  - auto-tag|auto-categorise|auto-categorize|auto-classify
  - ai ... tag|triage|detect|predict|recommend|score|extract
unless:
  - disable|turn-off|hide|remove ... ai|assistant|chatbot
  - api-key|provider|endpoint|adobe|illustrator|enemy|opponent
  - ocr
  - extract|read|parse|pull ... ... from ... receipt|invoice|pdf|resume|cv|scan|contract
  - scan|parse ... =receipts|=invoices|=resumes|=cvs|business-card
  - receipt|invoice scanning
  - resume|cv parsing
  - unusual|suspicious|anomalous|fraudulent|anomaly|fraud
  - thumbs|rate|feedback ... ... ai answer|response|output
noun: result
concerns:
  - id: unsure
    for: feature
    in: [brief]
    when: [classify|categorise|categorize|tag|triage|route|prioritise|prioritize]
    impact: high
    answered: [confidence|unsure|suggest]
    gap: It doesn't say what happens when the AI is unsure.
    subject: What happens when the AI is unsure
    question: When the AI isn't sure, does it apply its best guess or leave it for a person?
    why: A wrong guess is filed where nobody looks for it.
    options:
      - text: It leaves it for a person; sure ones are applied
        recommended: people see only the hard cases
        statement: The AI's choice is applied only when it is confident, and people can always correct it.
        scenarios:
          - The AI is unsure about an item | The item is processed | It waits for a person
      - text: It always applies its best guess
        statement: The AI's best guess is always applied, and people can correct it.
        scenarios:
          - The AI is unsure about an item | The item is processed | The best guess is applied
    fires: [Use AI to categorise incoming requests]
    quiet: [Add a chatbot]

  - id: access
    for: feature
    in: [brief]
    when: [answer|ask|search|query & document|data|doc|wiki|record|internal]
    impact: high
    answered: [permission|access|public]
    gap: It doesn't say what the assistant may draw on for each person.
    subject: What the assistant may draw on for each person
    question: May an answer draw on documents or records that the person asking can't open?
    why: An assistant that reads everything will repeat it to anyone.
    options:
      - text: No, only what they can open, with links to the sources
        recommended: access rules still hold
        statement: An answer draws only on what the person may open, and links to its sources.
        scenarios:
          - A document is restricted | Someone without access asks about it | The answer doesn't use it
      - text: It uses one approved set, the same for everyone
        statement: Answers draw on one approved set of sources for everyone.
        scenarios:
          - A document is restricted | Someone without access asks about it | It is used only if it is in the approved set
    fires: [Add an AI assistant that answers questions about internal documents]
    quiet: [Add a chatbot]

  - id: knowledge
    impact: high
    when: [chatbot|chat-bot|assistant|answer]
    answered: [knowledge-base|documentation|docs|faq|based-on|our-content|help-centre|help-center]
    gap: It doesn't say what the assistant bases its answers on.
    subject: What the assistant answers from
    question: What should the assistant base its answers on?
    why: Answers from general knowledge can sound right and still contradict your own rules.
    options:
      - text: Only our own content, naming the source
        recommended: answers can be checked
        statement: The assistant answers only from the owner's content that the person may see, and names its source.
        scenarios:
          - The content covers a question | Someone asks it | The answer names its source
      - text: Our content plus general knowledge
        statement: The assistant answers from the owner's content and from general knowledge, and says which it used.
        scenarios:
          - The content does not cover a question | Someone asks it | The answer is marked as general knowledge
    fires: [Add a chatbot]
    quiet: [Add a chatbot that answers from our FAQ, Add a setting to disable the AI assistant]

  - id: stuck
    impact: high
    when: [chatbot|chat-bot|assistant|answer]
    answered: [human|handover|hand-off|handoff|escalat*|live-agent]
    gap: It doesn't say what happens when the assistant can't answer.
    subject: When the assistant can't help
    question: What happens when the assistant can't answer?
    why: People stuck with a bot give up, but a handover needs someone to take it.
    options:
      - text: It says so and offers a way to reach a person
        recommended: nobody is left at a dead end
        statement: When the assistant cannot answer, it says so and offers a way to reach a person.
        section: edge_cases
        scenarios:
          - The assistant has no answer | Someone asks | It says so and offers a contact
      - text: It says so and suggests rephrasing
        statement: When the assistant cannot answer, it says so and suggests another way to ask.
        section: edge_cases
        scenarios:
          - The assistant has no answer | Someone asks | It says so and suggests rephrasing
    fires: [Build an AI assistant]
    quiet: [Add a chatbot that hands over to a human]

  - id: checking
    impact: high
    unless: [chatbot|chat-bot|assistant, summarise|summarize|summary|classify|categorise|categorize|tag|triage]
    answered: [review|approv*|draft|confirm|edit|suggest]
    gap: It doesn't say whether a person checks what the AI produces.
    subject: Checking what the AI produces
    question: Does a person check what the AI produces before it is used?
    why: It will sometimes be wrong while sounding sure.
    options:
      - text: Yes, it is a suggestion to accept or change
        recommended: mistakes are caught before they matter
        statement: What the AI produces is marked as a suggestion, and is saved or sent only once a person accepts it.
        scenarios:
          - The AI produced a result | Nobody has accepted it | Nothing is saved or sent
      - text: No, it is used at once, labelled as AI
        statement: What the AI produces is used at once, is labelled as made by AI and can be corrected.
        scenarios:
          - The AI produced a result | Someone sees it | It is labelled as made by AI
    fires: [Use AI to write product descriptions]
    quiet: [Use AI to draft replies for review]

  - id: outside-service
    impact: high
    answered: [openai|anthropic|claude|gpt|chatgpt|gemini|local*|on-device|self-hosted|on-premise*|azure]
    gap: It doesn't say whether data may be sent to an outside AI company.
    subject: Sending data to an AI company
    question: May people's data be sent to an outside AI company for this?
    why: Contracts or privacy promises may forbid it, and running your own costs more.
    options:
      - text: Yes, if it doesn't keep it or train on it
        recommended: good results without giving the data away
        statement: Data goes to an outside AI service only under terms that forbid keeping it or training on it.
        scenarios:
          - A service's terms allow training | It is proposed for this feature | It is not used
      - text: No, it must stay on our own systems
        statement: No data leaves the owner's systems for AI processing.
        scenarios:
          - The feature is on | Someone uses it | No data goes to an outside AI service
    fires: [Summarize tickets using AI]
    quiet: [Summarize tickets using AI on a self-hosted model]
