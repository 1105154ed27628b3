-- The keywords of each requirement's active decisions, by which later ones find them.
create table decision_word (
  channel varchar not null,
  word varchar not null,
  requirement bigint not null references requirement (number),
  primary key (requirement, word)
);
create index decision_word_by_word on decision_word (channel, word, requirement desc);
