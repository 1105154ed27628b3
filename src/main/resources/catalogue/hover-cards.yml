topic: Profile cards and relationship labels
for: feature
in: [brief, app]
when:
  - hover-card|hovercard
  - hover & profile|avatar|username|name & card|preview|bio|popup
  - follows-you|follows-me|mutual & badge|label|indicat*|show
  - follow button & add|show|timeline|feed|tl|notification|notif|list
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
concerns:
  - id: places
    impact: high
    subject: Where a person's card or label appears
    answered: [everywhere|timeline|feed|tl|notification|notif, on profile]
    gap: It doesn't say where a person's card or label appears.
    question: "Where does it appear: on profiles only, or wherever a name is shown, such as posts, notifications and lists?"
    why: On every post it is handy, and busy.
    options:
      - text: Wherever a name is shown
        recommended: nobody has to open the profile
        statement: A person's card or label appears wherever a name is shown.
        scenarios:
          - A name is shown in a list | The person looks there | It is there
      - text: On the profile only
        statement: A person's card or label appears on the profile only.
        scenarios:
          - A name is shown in a list | The person looks there | It isn't there
    fires: [Profile hover cards for followers]
    quiet: [Hover over the chart to preview the feed]

  - id: touch
    impact: high
    subject: What replaces hovering on a touch screen
    when: [hover*]
    answered: [touch|mobile]
    gap: It doesn't say what replaces hovering on a touch screen.
    question: What happens on a touch screen, where nothing can hover?
    why: A tap already opens the profile.
    options:
      - text: It isn't offered, and a tap opens the profile
        recommended: nothing is lost
        statement: On a touch screen, a person's card isn't offered, and a tap opens the profile.
        scenarios:
          - A name is shown | It is pressed and held | No card appears
      - text: It opens on a long press
        statement: On a touch screen, a person's card opens on a long press.
        scenarios:
          - A name is shown | It is pressed and held | The card appears
    fires: [Profile hover cards in the timeline]
    quiet: [Hover over the chart to preview the feed]

  - id: hidden
    impact: high
    subject: Whether a label reveals a hidden follow
    answered: [private|hidden]
    gap: It doesn't say whether a label reveals a hidden follow.
    question: Is the relationship shown even if the other person hides whom they follow?
    why: The label would reveal part of a hidden list.
    options:
      - text: Shown to the followed person only
        recommended: they can see it among their followers anyway
        statement: A follow by someone who hides their list is shown to the followed person only.
        scenarios:
          - Such a person follows the viewer | The viewer sees their name | The label is shown
      - text: Never labelled
        statement: A follow by someone who hides their list is never labelled.
        scenarios:
          - Such a person follows the viewer | The viewer sees their name | No label is shown
    fires: [Profile hover cards in the timeline]
    quiet: [Hover over the chart to preview the feed]
