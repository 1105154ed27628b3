-- A token opens its page only while its generation is the requirement's count of revocations.
-- It is made before a new requirement is first stored, so there is no foreign key.
create table spec_link (
  token varchar primary key,
  requirement bigint not null,
  generation integer not null,
  unique (requirement, generation)
);
