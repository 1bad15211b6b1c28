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
) partition by range (site, position);

-- Takes whatever no other partition does, so that no insert fails.
create table journal_rest partition of journal default;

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
) partition by range (site, time);

create table track_point_rest partition of track_point default;

-- The other partitions of journal and track_point. A restore builds them from these rows.
create table table_partition (
  id bigint generated always as identity primary key,
  parent text not null check (parent in ('journal', 'track_point')),
  site text not null,
  -- Positions, or seconds since 1970. The high end is exclusive.
  low bigint not null,
  high bigint not null,
  thinned boolean not null default false,
  -- Set on a draft: a thinned copy that is not attached yet, and is filled up to here.
  filled bigint
);

-- The check spares attach_partition a scan. Room on a page lets smoothing rewrite a point without
-- touching the index.
create function create_partition(part table_partition) returns void language plpgsql as $$
begin
  execute format(
    'create table %I (like %I including all, constraint bounds check (site = %L and %s))
       with (fillfactor = %s)',
    part.parent || '_' || part.id, part.parent, part.site,
    case part.parent
      when 'journal' then format('position >= %L and position < %L', part.low, part.high)
      else format('time >= %L and time < %L', to_timestamp(part.low), to_timestamp(part.high))
    end,
    case when part.parent = 'journal' or part.thinned then 100 else 90 end);
end
$$;

-- Takes along the rows of its range that the default partition holds.
create function attach_partition(part table_partition) returns void language plpgsql as $$
declare
  name text = part.parent || '_' || part.id;
  by_time boolean = part.parent = 'track_point';
  low text = case when by_time then to_timestamp(part.low)::text else part.low::text end;
  high text = case when by_time then to_timestamp(part.high)::text else part.high::text end;
begin
  execute format(
    'with moved as (delete from %1$I where site = %2$L and %3$I >= %4$L and %3$I < %5$L returning *)
     insert into %6$I select * from moved',
    part.parent || '_rest', part.site, case when by_time then 'time' else 'position' end,
    low, high, name);
  execute format('alter table %I attach partition %I for values from (%L, %L) to (%3$L, %5$L)',
    part.parent, name, part.site, low, high);
  execute format('alter table %I drop constraint bounds', name);
end
$$;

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
