topic: Writing a thread of posts
for: feature
in: [brief, app]
when:
  - compose|write|create|post|publish ... thread
  - tweetstorm|tootstorm
  - multiple|several post|toot|=statuses|tweet at once
  - split ... into ... post|toot|=statuses|tweet|thread
needs:
  - toot|timeline|follower|follow|=instance|=instances|reblog|hashtag|=posts|=post|=feed|federat*|fediverse|tweet|=statuses|=boosts
unless: [forum|pool|worker|cpu|new-thread]
concerns:
  - id: split
    impact: high
    subject: How a thread is divided into posts
    answered: [automatic*|manual*|button]
    gap: It doesn't say how a thread is divided into posts.
    question: Does the writer add each post by hand, or is a long text split for them?
    why: Automatic breaks can land mid-thought.
    options:
      - text: By the writer, with a button that adds a post
        recommended: they control each break
        statement: A thread is divided by the writer, with a button that adds a post.
        scenarios:
          - A text is over the limit | The writer goes on typing | They add a post
      - text: Automatically at sentence ends, with a preview
        statement: A thread is divided automatically at sentence ends, with a preview.
        scenarios:
          - A text is over the limit | The writer goes on typing | It is split for them
    fires: [Compose a thread of several posts]
    quiet: [Create a worker thread to post the data]

  - id: failure
    point: partial-failure
    impact: high
    subject: What happens when part of a thread fails
    answered: [fail*]
    gap: It doesn't say what happens when part of a thread fails.
    question: What if one post fails halfway through?
    why: Half a thread is already public.
    options:
      - text: The earlier ones stay and the rest is kept to retry
        recommended: nothing is lost
        statement: When a post of a thread fails, the earlier ones stay and the rest is kept to retry.
        scenarios:
          - The third of five fails | Posting stops | Three remain as a draft
      - text: The earlier ones are withdrawn
        statement: When a post of a thread fails, the earlier ones are withdrawn.
        scenarios:
          - The third of five fails | Posting stops | All five return to the draft
    fires: [Compose a thread of several posts]
    quiet: [Create a worker thread to post the data]

  - id: timeline
    impact: high
    subject: How a thread appears to followers
    answered: [unlisted|first]
    gap: It doesn't say how a thread appears to followers.
    question: Do followers see every post of the thread in their timeline, or only the first?
    why: Ten posts at once flood a timeline.
    options:
      - text: Its first post, with "Show thread"
        recommended: it doesn't flood
        statement: In timelines a thread appears as its first post, with "Show thread".
        scenarios:
          - A thread has ten posts | A follower scrolls | They see one item
      - text: Every post
        statement: In timelines a thread appears as every post.
        scenarios:
          - A thread has ten posts | A follower scrolls | They see ten
    fires: [Compose a thread of several posts]
    quiet: [Create a worker thread to post the data]
