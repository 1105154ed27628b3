topic: Content from other servers
for: feature
when:
  - remote|another-instance|other-instance|other-server|another-server & follow|profile|post|toot|=statuses|tweet|reply|interact|account|favourite|favorite|fav|fave|boost|reblog|repost|retweet|retoot|re-blog|fetch
  - backfill|fetch ... old|older|missing ... post|toot|=statuses|tweet|=replies
  - open ... in|on my|home|own =instance|=server
  - old|older|missing post|toot|=statuses|tweet|=replies & other|another|remote instance|server|domain
needs: [toot|timeline|feed|tl|follower|federat*|=instance|=instances|fediverse|other-servers|another-server]
unless: [git|ssh|aws|block|mute|migrate|move|delete|cache|report, link to ... original]
concerns:
  - id: when
    impact: high
    subject: When content is fetched from another server
    when: [fetch|load|backfill|missing|old|older|show|see|view]
    answered: [automatic*|button|on-demand]
    gap: It doesn't say when content is fetched from another server.
    question: Is it fetched from the other server automatically on opening, or only when the person asks?
    why: Automatic fetching loads both servers on every visit.
    options:
      - text: On opening, a page at a time
        recommended: it simply looks complete
        statement: Content from another server is fetched on opening, a page at a time.
        scenarios:
          - A remote profile is incomplete here | It is opened | The latest items load
      - text: When the person asks
        statement: Content from another server is fetched when the person asks.
        scenarios:
          - A remote profile is incomplete here | It is opened | A button offers it
    fires: [Load older posts of a remote profile on my instance]
    quiet: [Fetch the remote git profile on the instance]

  - id: down
    impact: high
    subject: What is shown when another server doesn't answer
    answered: [unreachable|offline|error]
    gap: It doesn't say what is shown when another server doesn't answer.
    question: What does the person see if the other server is down or refuses?
    why: An empty page looks like an empty account.
    options:
      - text: What is already here, with a note and a link to the original
        recommended: they know that it is partial
        statement: When another server doesn't answer, people see what is already here, with a note and a link to the original.
        scenarios:
          - The other server is down | Its content is opened | The note is shown
      - text: An error only
        statement: When another server doesn't answer, people see an error only.
        scenarios:
          - The other server is down | Its content is opened | An error is shown
    fires: [Load older posts of a remote profile on my instance]
    quiet: [Fetch the remote git profile on the instance]

  - id: home
    impact: high
    subject: How a visitor's own server is known
    when: [follow|interact|reply|favourite|favorite|fav|fave|boost|reblog|repost|retweet|retoot|re-blog|open]
    answered: [remember*|cookie|extension|handler]
    gap: It doesn't say how a visitor's own server is known.
    question: On another server's page, how does it learn which server is the visitor's own?
    why: Typing one's address for every action is the main annoyance.
    options:
      - text: Asked once and remembered in the browser
        recommended: it is typed once
        statement: A visitor's own server is asked once and remembered in the browser.
        scenarios:
          - A visitor has acted here before | They press Follow | They go straight to their server
      - text: Asked each time
        statement: A visitor's own server is asked each time.
        scenarios:
          - A visitor has acted here before | They press Follow | They type it again
    fires: [Make remote follow easier on another instance]
    quiet: [Fetch the remote git profile on the instance]
