create table incident (
  site text not null,
  id bigint not null,
  time timestamptz not null,
  forklift text not null,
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
