-- Teams names the address for replies only in what it sends, and a reminder has nothing to reply to.
create table teams_conversation (
  channel varchar primary key,
  service_url varchar not null,
  tenant varchar not null,
  bot varchar not null
);
