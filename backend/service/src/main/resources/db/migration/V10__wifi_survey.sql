-- Places on the floor that a technician can find again.
create table survey_point (
  site text not null references site,
  id text not null,
  x double precision not null,
  y double precision not null,
  ordinal bigint generated always as identity,
  primary key (site, id)
);

-- When a phone stood at, left or reached a point. It keeps the place of a point that is removed.
create table survey_mark (
  site text not null references site,
  forklift text not null,
  id text not null,
  kind text not null,
  point text not null,
  x double precision not null,
  y double precision not null,
  time timestamptz not null,
  -- The stretch that it starts is left out. It still ends the one before.
  discarded boolean not null default false,
  ordinal bigint generated always as identity,
  primary key (site, forklift, id)
);
