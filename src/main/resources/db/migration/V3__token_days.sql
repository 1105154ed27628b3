-- Model tokens used on each day (UTC), for the daily budget.
create table token_use (
  used_on date not null,
  tokens bigint not null
);
create index token_use_by_day on token_use (used_on);
