-- An agent is known by its spool. Of a site's rows, the one heard last has the readers.
create table edge_agent (
  site text not null references site,
  spool text not null,
  token text collate "C" not null references token on delete cascade,
  heard timestamptz not null,
  condition text not null,
  primary key (site, spool)
);

-- A page's live view of a reader, which passes between the page's server and the agent's.
create table edge_watch (
  id text primary key,
  site text not null references site,
  request text not null,
  asked timestamptz not null,
  state text
);

create table edge_watch_batch (
  watch text not null references edge_watch on delete cascade,
  number bigint not null,
  payload bytea not null,
  primary key (watch, number)
);
