topic: Delivery without the platform's push service
for: feature
when:
  - without|no|remove|alternative|replace|depend* ... play-services|gcm|fcm|push-service
  - websocket|polling & instead-of|fallback & push|gcm|fcm
  - battery drain|usage|optimi*|saver & message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|notification|notif
  - persistent|permanent|ongoing|foreground notification|notif
concerns:
  - id: trade
    impact: high
    subject: Whether prompt delivery or battery life comes first
    answered: [interval|delay]
    gap: It doesn't say whether prompt delivery or battery life comes first.
    question: "Without the phone's push service, what matters more: instant delivery or battery life?"
    why: Staying connected drains the battery; checking now and then delays messages.
    options:
      - text: "Instant delivery: the app stays connected"
        recommended: late messages and missed calls cost more
        statement: Without a push service, the app stays connected.
        scenarios:
          - The phone is idle | A message is sent to it | It arrives at once
      - text: "Battery life: the app checks at an interval that the person sets"
        statement: Without a push service, the app checks at an interval that the person sets.
        scenarios:
          - The phone is idle | A message is sent to it | It arrives at the next check
    fires: [Receive messages without a push service]
    quiet: [Show the battery level]

  - id: switch
    impact: high
    subject: How the way of delivery is chosen
    answered: [automatic*|setting|option]
    gap: It doesn't say how the way of delivery is chosen.
    question: Does the app switch to this by itself when needed, or does the person choose it?
    why: Some have the push service and still don't want it.
    options:
      - text: Detected, and can be overridden
        recommended: it works unaided and leaves the choice
        statement: The way of delivery is detected, and can be overridden.
        scenarios:
          - The phone has a push service | The person opens the settings | They can switch it
      - text: Detected, with no setting
        statement: The way of delivery is detected, with no setting.
        scenarios:
          - The phone has a push service | The person opens the settings | There is nothing to switch
    fires: [Receive messages without a push service]
    quiet: [Show the battery level]

  - id: icon
    impact: high
    subject: Whether a permanent notification is acceptable
    answered: [hide|remove ... notification|notif]
    gap: It doesn't say whether a permanent notification is acceptable.
    question: Is a permanent notification acceptable, if the phone demands one to keep the app running?
    why: Without it the phone may stop the app and messages go missing.
    options:
      - text: A silent notification that can be minimised
        recommended: delivery stays reliable
        statement: While it runs in the background, the app shows a silent notification that can be minimised.
        scenarios:
          - The app is in the background | The person opens the notifications | It is listed quietly
      - text: No notification, at the risk of late messages
        statement: While it runs in the background, the app shows no notification, at the risk of late messages.
        scenarios:
          - The app is in the background | The person opens the notifications | Nothing is listed
    fires: [Receive messages without a push service]
    quiet: [Show the battery level]
