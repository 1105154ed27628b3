topic: Proxies and blocked networks
for: feature
when:
  - proxy|socks|socks5|tor|onion & support|use|setting|connect|route|via|through|option
  - censorship|censor* & circumvent*|bypass|block*
needs:
  - message|messenger|chat|conversation|sms|mms|=contacts|=texts|texting|toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
  - app
unless: [reverse|nginx|object|class|header|npm|pip]
concerns:
  - id: down
    impact: high
    subject: What happens when the proxy can't be reached
    answered: [fallback|fall-back|direct*]
    gap: It doesn't say what happens when the proxy can't be reached.
    question: If the proxy can't be reached, does the app stop or connect directly?
    why: A direct connection reveals what the proxy was meant to hide.
    options:
      - text: It stays offline and says why
        recommended: nothing leaks
        statement: When the proxy can't be reached, the app stays offline and says why.
        scenarios:
          - The proxy is down | The app connects | Nothing is sent
      - text: It connects directly, with a warning
        statement: When the proxy can't be reached, the app connects directly, with a warning.
        scenarios:
          - The proxy is down | The app connects | It connects without the proxy
    fires: [Send messages through a proxy]
    quiet: [Support a reverse proxy for the chat server]

  - id: traffic
    impact: high
    subject: Which traffic goes through the proxy
    answered: [all|everything traffic]
    gap: It doesn't say which traffic goes through the proxy.
    question: Does everything go through it, including calls, media and link previews?
    why: One direct request gives the address away.
    options:
      - text: All traffic, and what can't use it is turned off
        recommended: the protection has no holes
        statement: The proxy carries all traffic, and what can't use it is turned off.
        scenarios:
          - A proxy is set | A feature can't work through it | The feature is unavailable
      - text: Text traffic only
        statement: The proxy carries text traffic only.
        scenarios:
          - A proxy is set | A feature can't work through it | The feature connects directly
    fires: [Send messages through a proxy]
    quiet: [Support a reverse proxy for the chat server]

  - id: setup
    impact: high
    subject: When a proxy can be set
    answered: [registration|sign-up]
    gap: It doesn't say when a proxy can be set.
    question: Must it be possible to set it before signing up?
    why: Where the service is blocked, sign-up is blocked too.
    options:
      - text: From the first screen, and later in the settings
        recommended: blocked people can get in
        statement: A proxy can be set from the first screen, and later in the settings.
        scenarios:
          - The app is newly installed | The service is blocked | A proxy can be entered
      - text: Only in the settings, once signed in
        statement: A proxy can be set only in the settings, once signed in.
        scenarios:
          - The app is newly installed | The service is blocked | Sign-up fails
    fires: [Send messages through a proxy]
    quiet: [Support a reverse proxy for the chat server]
