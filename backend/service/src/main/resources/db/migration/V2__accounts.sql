create table account (
  username text collate "C" primary key,
  password_hash text not null,
  role text not null
);

create table token (
  id text collate "C" primary key,
  site text not null references site,
  name text not null,
  purpose text not null,
  forklift text,
  secret_hash text not null unique,
  created timestamptz not null
);
create index token_by_site on token (site, id);
