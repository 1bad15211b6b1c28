-- Journal entries that made the engine fail. Every later run passes over them.
create table set_aside (
  site text not null,
  position bigint not null,
  time timestamptz not null default now(),
  entry text not null,
  reason text not null,
  primary key (site, position)
);
