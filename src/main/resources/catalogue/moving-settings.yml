topic: Importing and exporting keys or settings
for: feature
when: [import|export ... ... =keys|keypair|=settings|=preferences, import|export ... private|public|encryption key]
unless: [<code>, import|export =settings page|dialog|screen, translation|foreign|primary key]
concerns:
  - id: protection
    impact: high
    when: [export & key|keypair]
    answered: [passphrase|password|=encrypted]
    gap: It doesn't say how an exported key is protected.
    subject: Protecting exported keys
    question: How is an exported private key protected?
    why: Whoever gets hold of it can pose as its owner.
    options:
      - text: With a passphrase chosen at export
        recommended: a stray copy is useless to others
        statement: A private key is exported only under a passphrase, which is needed to import it.
        scenarios:
          - A key was exported | Someone imports it with the wrong passphrase | It is refused
      - text: It is not, but a warning says so
        statement: A private key is exported unprotected, after a warning.
        scenarios:
          - Someone chose to export a key | They accept the warning | The key is written unprotected
    fires: [Export my signing keys]
    quiet: [Export my keys protected by a passphrase]

  - id: secrets
    impact: high
    when: [export & =settings|=preferences]
    answered: [password|secret|token|credential]
    gap: It doesn't say whether passwords are exported with the settings.
    subject: Passwords in exported settings
    question: Do saved passwords and tokens go into the exported settings?
    why: People pass settings files around without looking inside.
    options:
      - text: No, they are entered again afterwards
        recommended: the file is safe to share
        statement: Exported settings hold no passwords or tokens.
        scenarios:
          - A password is saved | The settings are exported | The file does not hold it
      - text: Yes, protected by a passphrase
        statement: Exported settings hold passwords and tokens, protected by a passphrase.
        scenarios:
          - A password is saved | The file is imported with its passphrase | The password works
    fires: [Export preferences for another computer]
    quiet: [Export settings without passwords]

  - id: existing
    impact: high
    when: [import]
    answered: [overwrite|replace|merge]
    gap: It doesn't say what happens to what is already there on import.
    subject: What an import replaces
    question: When they are imported, what happens to the ones already there?
    why: Replacing them silently can lose something that cannot be made again.
    options:
      - text: Show what would be replaced, and ask
        recommended: nothing is lost unseen
        statement: An import lists the keys or settings it would replace and waits for confirmation; the others stay.
        scenarios:
          - The file differs from what is there | The person imports it and cancels | Nothing changes
      - text: Replace everything with the file
        statement: An import replaces all existing keys or settings with those in the file.
        scenarios:
          - Something exists that the file lacks | The file is imported | It is gone
      - text: Keep them, and add only what is new
        statement: An import adds only the keys or settings that are not there yet.
        scenarios:
          - The file differs from what is there | It is imported | Existing values stay
    fires: [Import my settings on a new laptop]
    quiet: [Import settings and overwrite the current ones]
