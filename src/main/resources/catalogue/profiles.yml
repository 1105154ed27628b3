topic: User profiles
in: [brief]
noun: profile
when:
  - add|create|have|build|need|want|support|with|view|see user|member|public|personal profile
  - add|create|have|build|need|want|view|see a|an|other user|member|public|personal profile
  - create|edit|update|view|manage|customize|customise|complete|set-up my|their|own profile|user-profile
  - create|edit|update a profile
  - a profile page
unless:
  - aws|cpu|memory|performance|color|colour|browser|terminal|maven|spring|config*|shell|printer|profiler|vpn|picture|photo|avatar
concerns:
  - id: visibility
    point: profile-visibility
    impact: high
    answered: [public|private|visible|visibility|privacy]
    gap: It doesn't say who can see a person's profile.
    subject: Who sees a profile
    question: Who can see a person's profile?
    why: People may share details without realising who can read them.
    options:
      - text: Signed-in users, without contact details
        recommended: people can recognise each other without being exposed
        statement: A profile is visible to signed-in users, with its owner's contact details hidden from them.
        scenarios:
          - Someone is signed in | They open another person's profile | They see it without contact details
      - text: Only its owner and admins
        statement: A profile is visible only to its owner and admins.
        scenarios:
          - Someone is signed in | They try to open another person's profile | It is refused
      - text: Anyone, unless its owner hides it
        statement: A profile is visible to anyone unless its owner hides it.
        scenarios:
          - A profile is not hidden | A visitor opens it | It is shown
    fires: [Add user profiles]
    quiet:
      - Add a public profile
      - Change the font on the profile page
      - Load the user profile from the AWS config

  - id: contents
    impact: high
    when: [add|create|set-up|page|have|complete]
    unless: [on|to|in|from ... profile]
    answered: [bio|name|photo|interest|skill|such-as|including]
    gap: It doesn't say what a profile holds.
    subject: What a profile holds
    question: What should a profile hold?
    why: Each personal detail is more to fill in and more to protect.
    options:
      - text: A name, with an optional photo and short bio
        recommended: it is quick to fill in and holds little personal data
        statement: A profile has a name, and optionally a photo and a short bio.
        section: inputs
        scenarios:
          - Someone gave only a name | They save their profile | It is saved
      - text: Those, plus location, interests and links
        statement: A profile has a name, and optionally a photo, bio, location, interests and links.
        section: inputs
        scenarios:
          - Someone added interests | They save their profile | It shows them
      - text: Those, plus their recent activity
        statement: A profile has a name, photo and bio, and lists its owner's recent activity.
        scenarios:
          - Someone posted today | Their profile is opened | The post is listed
    fires: [Members can create a profile]
    quiet: [Create a profile with a bio]

  - id: email-change
    for: feature
    impact: high
    when: [edit|update|manage]
    answered: [verif*|confirm*|except|read-only|bio|name]
    gap: It doesn't say whether people can change their email address in their profile.
    subject: Changing the email address
    question: Can people change their email address in their profile?
    why: A mistyped address can lock them out.
    options:
      - text: Yes, once they confirm the new address
        recommended: a typo can't lock anyone out
        statement: A new email address in a profile takes effect only after it is confirmed from that address.
        scenarios:
          - Someone entered a new address | They have not confirmed it | The old one is still used
      - text: No, only an admin can
        statement: Only an admin can change the email address in a profile.
        scenarios:
          - Someone edits their profile | They try to change the address | It cannot be edited
    fires: [I want to edit my profile]
    quiet: [I want to edit my profile name]
