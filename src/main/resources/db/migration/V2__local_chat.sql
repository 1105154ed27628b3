-- The local chat page's channel. Slack and Teams keep their own messages; here AskFirst has to.

CREATE TABLE local_message (
  id VARCHAR(64) PRIMARY KEY,
  -- Both come from one counter: seq when the message is added, revision at every change.
  seq BIGINT NOT NULL,
  revision BIGINT NOT NULL,
  -- The id of the thread's first message, which may be this one.
  thread VARCHAR(64) NOT NULL,
  -- Null for the bot.
  author_id VARCHAR,
  author_name VARCHAR,
  -- The id of the one person who may see it; null for everybody.
  audience VARCHAR,
  posted_at TIMESTAMP WITH TIME ZONE NOT NULL,
  words VARCHAR NOT NULL,
  -- JSON.
  card VARCHAR,
  edited BOOLEAN NOT NULL DEFAULT FALSE,
  deleted BOOLEAN NOT NULL DEFAULT FALSE
);

CREATE INDEX local_message_by_revision ON local_message (revision);
CREATE INDEX local_message_by_thread ON local_message (thread, seq);

CREATE TABLE local_file (
  id VARCHAR(80) PRIMARY KEY,
  message_id VARCHAR(64) NOT NULL REFERENCES local_message (id),
  name VARCHAR NOT NULL,
  byte_count BIGINT NOT NULL,
  content BYTEA NOT NULL
);
