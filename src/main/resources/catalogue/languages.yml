topic: Languages and translation
noun: text
when:
  - multilingual|multi-language|i18n|localization|localisation|internationalization|internationalisation
  - localize|localise
  - translate ... message|post|app|page|site|content|interface|ui|comment|text|review
  - multiple|several|other|different|more|preferred|own|native =language|=languages
  - change|switch|choose|select =language
  - change|switch|choose|select the|my|their|a|app|interface =language
  - right-to-left|rtl ... language|support
  - spanish|french|german|arabic|hebrew|chinese|japanese|portuguese|russian|italian translation|version|language|support
  - available|translate ... in|into spanish|french|german|arabic|chinese|japanese
unless:
  - programming|query|markup|scripting|sign language
  - language server|mode|model
  - syntax|compiler|code|spell*|keyboard
  - toot|timeline
  - translate ... message|post
  - filter|detect ... language
concerns:
  - id: coverage
    impact: high
    subject: What is translated
    unless: [rtl|right-to-left]
    answered: [interface|ui|menu|label|message|post|comment|content|review|subtitle|documentation]
    gap: It doesn't say whether only the interface is translated or the content too.
    question: What has to be in the other language, just the menus and messages or the content too?
    why: Menus are translated once; content needs translating every time it changes.
    options:
      - text: Menus, messages and emails from the product
        recommended: it is a one-off job that makes the product usable
        statement: The product's own menus, messages and emails are translated; content stays as it was written.
        scenarios:
          - Another language is chosen | <A user> opens some content | The menus are translated and the content is not
      - text: The content as well
        statement: Both the product's own text and its content are available in each supported language.
        scenarios:
          - Another language is chosen | <A user> opens some content | The menus and the content are translated
    fires: [Support multiple languages]
    quiet: [Translate the menus into French, Support other programming languages]

  - id: choosing
    impact: high
    subject: How the language is chosen
    unless: [rtl|right-to-left, translate ... message|post|comment|review, change|switch|choose|select]
    answered: [device|browser|system|selector|switcher|picker|dropdown|setting]
    gap: It doesn't say how the language is chosen.
    question: How is the language chosen for each person?
    why: People who land in a language they can't read struggle to change it.
    options:
      - text: From their device, and they can change it
        recommended: most people never have to choose
        statement: The product uses the device's language if it is supported, and each person can pick another.
        scenarios:
          - The device uses a supported language | <A user> first opens the product | It is in that language
      - text: They pick it the first time
        statement: Each person picks a language on first use and can change it later.
        scenarios:
          - No language was picked | <A user> first opens the product | They are asked to pick one
    fires: [Add a Spanish version]
    quiet: [Support multiple languages based on the browser]

  - id: outside-service
    unless: [error|menu|label|interface|ui|documentation]
    impact: high
    subject: Sending text away to be translated
    when: [translate ... message|post|comment|review]
    answered: [on-device|offline|local*|google|deepl|third-party|libretranslate]
    gap: It doesn't say whether people's text may be sent to an outside translator.
    question: May people's text be sent to an outside service to be translated?
    why: Outside services translate best, but they charge and they see the text.
    options:
      - text: Yes, but only when a reader asks for a translation
        recommended: little text leaves, and only on purpose
        statement: Text is sent to an outside translator only when a reader asks for that text to be translated.
        scenarios:
          - Some text is in another language | Nobody asks for a translation | It is not sent outside
      - text: Yes, so that everything is translated unasked
        statement: Text in another language is translated by an outside service without the reader asking.
        scenarios:
          - Some text is in another language | <A user> opens it | It is shown translated
      - text: No, it must never leave
        statement: Text is translated without being sent to any outside service.
        scenarios:
          - Some text is in another language | <A user> asks for a translation | No outside service receives it
    fires: [Translate incoming reviews]
    quiet: [Translate messages offline, Translate the error messages to Polish]

  - id: mirroring
    impact: high
    subject: Layout in right-to-left languages
    when: [rtl|right-to-left]
    answered: [mirror*|layout|align*|flip]
    gap: It doesn't say whether the whole layout is mirrored or only the text.
    question: In right-to-left languages, is the whole screen mirrored or only the text?
    why: Readers expect a mirrored screen, but every screen then has to be checked.
    options:
      - text: The whole screen
        recommended: it is what readers of those languages expect
        statement: In a right-to-left language, both the layout and the text run from right to left.
        scenarios:
          - A right-to-left language is chosen | <A user> opens a screen | What was on the left is on the right
      - text: Only the text
        statement: Right-to-left text is shown in its own direction, and the layout is unchanged.
        scenarios:
          - Some text is in Arabic | <A user> opens it | It runs right to left and the controls have not moved
    fires: [Support RTL languages]
    quiet: [Mirror the layout for RTL languages]

  - id: missing
    impact: medium
    subject: Text with no translation yet
    unless: [rtl|right-to-left, translate ... message|post|comment|review]
    answered: [fallback|fall-back|untranslated|missing]
    gap: It doesn't say what is shown where a translation is missing.
    question: What is shown where something has not been translated yet?
    why: New text nearly always arrives before its translation.
    options:
      - text: The original wording
        recommended: nothing is left blank
        statement: Text that has no translation is shown in the original language.
        scenarios:
          - A label has no translation | <A user> opens its screen | The original label is shown
      - text: A language is offered only when it is complete
        statement: A language is offered only while all of the product's text is translated into it.
        scenarios:
          - A label has no French translation | <A user> opens the list of languages | French is not offered
    fires: [Support multiple languages]
    quiet: [Support multiple languages with English as the fallback]
