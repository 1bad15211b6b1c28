-- Who holds a lock among the servers of a cluster. One that is not renewed frees itself.
create table lease (
  name text primary key,
  holder text not null,
  expires timestamptz not null
);

-- Replays with other settings. One server runs each, and any answers for it.
create table recording_trial (
  id text primary key,
  site text not null,
  asked timestamptz not null default now(),
  in_force text not null,
  tried text not null,
  state text not null default 'WAITING',
  progress float8 not null default 0,
  comparison text,
  -- When its server last wrote. Silence means that the server is gone.
  heard timestamptz not null default now()
);

-- What the servers of a cluster have learned of phones' clocks in the last minutes.
create table phone_clock_news (
  site text not null,
  time timestamptz not null default now(),
  samples text not null
);

create index phone_clock_news_by_time on phone_clock_news (time);
