-- Only a token's SHA-256 is kept. Revoking one deletes its row.
create table agent_token (
  name varchar primary key,
  digest varchar not null unique,
  created_at timestamp with time zone not null
);

create table agent_channel (
  agent varchar not null references agent_token (name) on delete cascade,
  channel varchar not null,
  primary key (agent, channel)
);

-- Which questions agents have asked. Their words and answers are in the journal.
create table agent_ticket (
  ticket varchar primary key,
  requirement bigint not null references requirement (number) on delete cascade,
  agent varchar not null,
  asked_at timestamp with time zone not null
);
create index agent_ticket_by_agent on agent_ticket (agent, asked_at);

-- A token names channels without their platform.
create index requirement_by_bare_channel on requirement (channel, number desc);
