create table site (
  id text primary key
);

-- Every version of a site's configuration, by the journal entry that brought it.
create table site_version (
  site text not null references site,
  position bigint not null,
  valid_from timestamptz not null,
  actor text not null,
  model text not null,
  primary key (site, position)
);

create table journal (
  site text not null,
  position bigint not null,
  appended_at timestamptz not null default now(),
  payload bytea not null,
  primary key (site, position)
);

create table journal_head (
  site text primary key,
  position bigint not null
);

-- How far the saved results reach in the journal.
create table engine_progress (
  site text primary key references site,
  position bigint not null
);

create table engine_snapshot (
  site text primary key references site,
  position bigint not null,
  version integer not null,
  state bytea not null,
  -- The calibration, in a format that outlives the version.
  learned bytea not null
);

create table crossing (
  site text not null,
  id bigint not null,
  time timestamptz not null,
  start_time timestamptz not null,
  end_time timestamptz not null,
  gate text not null,
  forklift text,
  action text not null,
  confidence double precision not null,
  speed_mps double precision,
  pallets text[] not null,
  tags text[] not null,
  reasons text[] not null,
  primary key (site, id)
);

create table crossing_reads (
  site text not null,
  id bigint not null,
  reads bytea not null,
  primary key (site, id)
);

create table pallet (
  site text not null,
  sscc text collate "C" not null,
  epc text,
  article text,
  lot text,
  zone text,
  placed_s double precision not null,
  primary key (site, sscc)
);
create index pallet_by_epc on pallet (site, epc);
create index pallet_by_zone on pallet (site, zone, sscc);

create table pallet_step (
  site text not null,
  id bigint not null,
  sscc text collate "C" not null,
  time timestamptz not null,
  zone text,
  evidence text not null,
  primary key (site, id)
);
create index pallet_step_by_pallet on pallet_step (site, sscc, id);

-- The history, which smoothing and late batches rewrite.
create table track_point (
  site text not null,
  forklift text not null,
  time timestamptz not null,
  x real not null,
  y real not null,
  accuracy_m real not null,
  heading_rad real not null,
  speed_mps real not null,
  state text not null,
  primary key (site, forklift, time)
);

-- Each row changes twice a second. Room on its page lets that happen without touching the index.
create table live_position (
  like track_point,
  primary key (site, forklift)
) with (fillfactor = 25);

create table access_point_health (
  site text not null,
  bssid text not null,
  health text not null,
  detail text not null,
  since timestamptz not null,
  primary key (site, bssid)
);
