create table privacy (
  site text primary key references site,
  track_days integer not null,
  full_track_days integer not null,
  journal_days integer not null,
  forklift_role text not null
);

-- Neither time ever moves back.
create table track_horizon (
  site text primary key references site,
  -- The site's tracks before it are deleted, or about to be.
  kept_from timestamptz not null,
  -- Those before it are thinned.
  whole_from timestamptz
);

-- The roll-ups hold each figure twice: by quarter hour (minutes = 15) and by UTC day (1440).
-- Whole numbers let a recount replace its share exactly.
create table fleet_activity (
  site text not null,
  minutes integer not null,
  start timestamptz not null,
  loaded_mm bigint not null,
  empty_mm bigint not null,
  loaded_ms bigint not null,
  empty_ms bigint not null,
  idle_ms bigint not null,
  primary key (site, minutes, start)
);

create table forklift_activity (
  like fleet_activity,
  forklift text not null,
  primary key (site, minutes, start, forklift)
);

create table fleet_traffic (
  site text not null,
  minutes integer not null,
  start timestamptz not null,
  cells bytea not null,
  primary key (site, minutes, start)
);

-- Where a forklift drove in a quarter hour, without its stops.
create table forklift_route (
  site text not null,
  start timestamptz not null,
  forklift text not null,
  legs bytea not null,
  primary key (site, start, forklift)
);

-- The quarter hours to count again. They are noted in the transaction that changes them, so no
-- crash loses one. The counter takes a row before it reads; a later change then adds another.
create table activity_due (
  site text not null,
  start timestamptz not null,
  forklift text not null,
  taken boolean not null default false,
  primary key (site, start, forklift, taken)
);

create function quarter_hour(moment timestamptz) returns timestamptz
language sql immutable as $$ select date_bin('15 minutes', moment, timestamptz 'epoch') $$;

-- A point also bears on a quarter hour that is less than 30 s away. "Update where false" locks
-- the row without writing it, so that it cannot be taken before this change is visible.
create function note_track_points() returns trigger language plpgsql as $$
begin
  insert into activity_due
  select distinct site, quarter_hour(time + margin), forklift
  from added, (values (interval '-30 s'), (interval '30 s')) as margins (margin)
  on conflict (site, start, forklift, taken) do update set taken = false where false;
  return null;
end
$$;

create trigger activity_follows_tracks after insert on track_point
referencing new table as added for each statement execute function note_track_points();

create trigger activity_follows_smoothing after update on track_point
referencing new table as added for each statement execute function note_track_points();

-- A late step changes the load of its forklift, and of the one before, from its time on.
create function note_pallet_step() returns trigger language plpgsql as $$
begin
  insert into activity_due
  select distinct new.site, start, carrier
  from unnest(array[new.forklift, (
      select forklift from pallet_step
      where site = new.site and sscc = new.sscc and id < new.id order by id desc limit 1)]) carrier,
    generate_series(
      quarter_hour(new.time), least(now(), new.time + interval '24 hours'), '15 minutes') start
  where carrier is not null
  on conflict (site, start, forklift, taken) do update set taken = false where false;
  return null;
end
$$;

create trigger activity_follows_loads after insert on pallet_step for each row
when (new.forklift is not null or new.status_before = 'CARRIED')
execute function note_pallet_step();

create index pallet_step_by_forklift on pallet_step (site, forklift, time) where forklift is not null;
