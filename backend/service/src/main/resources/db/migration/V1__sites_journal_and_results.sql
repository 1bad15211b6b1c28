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
  epc text collate "C",
  article text collate "C",
  lot text collate "C",
  best_before date,
  status text not null,
  zone text,
  forklift text,
  x double precision,
  y double precision,
  radius_m double precision,
  -- The first of the candidates that follow.
  slot text collate "C",
  slots text[],
  slot_probabilities double precision[],
  -- In the engine's own seconds, because its rules compare times exactly.
  since_s double precision not null
);

-- A pallet's state after each change, and what brought it about.
create table pallet_step (
  like pallet,
  id bigint not null,
  time timestamptz not null,
  recorded timestamptz not null,
  cause text not null,
  status_before text not null,
  zone_before text,
  slot_before text,
  moved_by text,
  gate text,
  shipment text,
  -- The id of the step that this one declares wrong.
  corrects bigint,
  evidence text not null,
  primary key (site, id)
);
create index pallet_step_by_pallet on pallet_step (site, sscc, id);

alter table pallet
  add primary key (site, sscc),
  add search_text text collate "C" not null;
create index pallet_by_epc on pallet (site, epc) where epc is not null;
create index pallet_by_zone on pallet (site, zone, sscc);
create index pallet_by_status on pallet (site, status, sscc);
create index pallet_by_slot on pallet (site, slot) where slot is not null;
create index pallet_by_forklift on pallet (site, forklift) where forklift is not null;
create index pallet_by_article on pallet (site, article, sscc) where article is not null;
create index pallet_by_lot on pallet (site, lot) where lot is not null;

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

-- Floor plans by their SHA-256, which the versions of a site's model name.
create table plan_image (
  site text not null,
  image text not null,
  media_type text not null,
  bytes bytea not null,
  primary key (site, image)
);
