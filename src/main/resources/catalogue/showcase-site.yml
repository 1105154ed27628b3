topic: Company or showcase site
when:
  - company|business|corporate|portfolio|personal|agency|restaurant|firm|brochure|official website|site
  - website|site|webpage for a|an|my|our ... company|business|firm|agency|restaurant|bakery|gym|hotel|studio|clinic|salon|charity|church|practice|cafe|school|organization|organisation|nonprofit
  - showcase|promote|present|introduce|advertise ... company|business|service|work|product|portfolio|brand|project
  - learn|information about ... company|service|organization|organisation|business
  - contact|enquiry|inquiry form
  - contact-us
  - submit|send ... enquiry|inquiry
  - request a quote
noun: page
concerns:
  - id: content
    for: product
    point: record-details
    impact: high
    answered: [about-us|testimonial|case-study, "=pages|=sections for|such-as|like|including"]
    gap: It doesn't say what the site tells visitors.
    subject: What the site presents
    question: What should the site tell visitors about you?
    why: Each section needs its own layout, and words and pictures from you.
    options:
      - text: Who we are, what we offer and how to reach us
        recommended: it answers a first visitor's questions and rarely goes stale
        statement: The site presents who the owner is, each thing on offer with a description and pictures, and contact details.
        section: outputs
        scenarios:
          - The site is live | A visitor opens something on offer | They see its description, pictures and a way to get in touch
      - text: Those, plus prices, past work and testimonials
        statement: The site presents the owner, what is on offer with prices, past work, testimonials and contact details.
        section: outputs
        scenarios:
          - The site is live | A visitor opens past work | They see examples and what clients said
      - text: Those, plus regular news
        statement: The site presents the owner, what is on offer, contact details and dated news.
        section: outputs
        scenarios:
          - News was posted | A visitor opens the site | The latest news is shown
    fires: [I need a website for my bakery]
    quiet: [I need a company website with an about us page]

  - id: contact
    for: product
    point: getting-in-touch
    impact: high
    answered: [form|phone|live-chat|whatsapp|book|by-email]
    gap: It doesn't say how an interested visitor gets in touch.
    subject: How visitors get in touch
    question: How should an interested visitor get in touch?
    why: It is the main thing the site is for, and someone has to answer.
    options:
      - text: A short form, with phone and email shown too
        recommended: it works at any hour and suits every visitor
        statement: Visitors can send their name, email address and a message through a form, and the site shows a phone number and email address.
        scenarios:
          - A visitor filled in the form | They send it | They see that it was received
      - text: Just a phone number and email address
        statement: The site shows a phone number and an email address, and has no enquiry form.
        scenarios:
          - The site is live | A visitor looks for contact details | Both are shown
      - text: Live chat, with a form out of hours
        statement: Visitors can chat with staff, and leave a message when nobody is available.
        scenarios:
          - No staff are available | A visitor opens the chat | They can leave a message
    fires: [Build a site to showcase our services]
    quiet: [Build a company site with a contact form]

  - id: updating
    for: product
    point: content-source
    impact: high
    answered: [cms|static|admin|content-management, i|we|staff can edit|update]
    gap: It doesn't say who keeps the site's words and pictures up to date.
    subject: Who updates the site
    question: Who will change the site's words and pictures after launch?
    why: Editing it yourselves is more to build, but saves calling a developer for each change.
    options:
      - text: We will, without a developer
        recommended: the site stays current
        statement: The owner's staff can change the site's text and pictures without a developer.
        scenarios:
          - A description is out of date | A staff member edits it | Visitors see the new text
      - text: A developer, as it rarely changes
        statement: The site has no editing screens; a developer changes its content.
        section: non_goals
        scenarios:
          - A description is out of date | Staff want it changed | They ask a developer
    fires: [I want a portfolio website]
    quiet: [I want a static portfolio website]

  - id: enquiries
    impact: high
    when: [enquiry|inquiry|quote|contact-form|contact-us]
    answered: [inbox|mailbox|crm|helpdesk, send|go|forward|email ... to]
    gap: It doesn't say where an enquiry goes once it is sent.
    subject: Where enquiries go
    question: Where does an enquiry go once a visitor sends it?
    why: An enquiry that lands where nobody looks is a lost customer.
    options:
      - text: To a shared mailbox, and into a list that staff tick off
        recommended: none is lost if an email goes astray
        statement: Each enquiry is emailed to a shared mailbox and kept in a list where staff mark it as answered.
        scenarios:
          - The email cannot be delivered | A visitor sends an enquiry | It is still in the list
      - text: To one email address only
        statement: Each enquiry is emailed to one address and is not kept on the site.
        scenarios:
          - The form is filled in | The visitor sends it | One email arrives
    fires: [Add a contact form]
    quiet: [Add a contact form that goes to the sales inbox]
