create table incident (
  site text not null,
  id bigint not null,
  time timestamptz not null,
  -- Null once the site's retention of tracks has passed.
  forklift text,
  kind text not null,
  severity text not null,
  x double precision,
  y double precision,
  accuracy_m double precision,
  speed_mps double precision,
  zone text,
  measured double precision,
  allowed double precision,
  detail text,
  primary key (site, id)
);

create index incident_by_time on incident (site, time);
create index incident_named on incident (site, time) where forklift is not null;
