create table near_miss (
  site text not null,
  id bigint not null,
  time timestamptz not null,
  start_time timestamptz not null,
  end_time timestamptz not null,
  -- Both are null once the site's retention of tracks has passed.
  forklift text,
  other_forklift text,
  x double precision not null,
  y double precision not null,
  kind text not null,
  severity text not null,
  time_to_collision_s double precision,
  post_encroachment_s double precision,
  closest_gap_m double precision not null,
  closing_speed_mps double precision not null,
  probability double precision not null,
  verdict text not null,
  note text,
  reviewed_by text,
  reviewed_at timestamptz,
  primary key (site, id)
);

create index near_miss_by_time on near_miss (site, time);
create index near_miss_named on near_miss (site, time) where forklift is not null;
