create table health_problem (
  site text not null,
  id text not null,
  -- The event with which it began, which gives the order.
  event_id bigint not null,
  device_kind text not null,
  device text not null,
  kind text not null,
  evidence text not null,
  since timestamptz not null,
  ended timestamptz,
  primary key (site, id)
);

create index health_problem_in_order on health_problem (site, event_id);
create index health_problem_open on health_problem (site, event_id) where ended is null;

create table device_presence (
  site text not null,
  device_kind text not null,
  device text not null,
  reporting boolean not null,
  since timestamptz not null,
  model text not null,
  primary key (site, device_kind, device)
);

create table gate_accuracy (
  site text not null,
  -- Its start, in UTC.
  day timestamptz not null,
  gate text not null,
  outcome text not null,
  passes bigint not null,
  primary key (site, day, gate, outcome)
);
