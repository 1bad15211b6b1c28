-- A record is written once, and read only whole.
create table gate_acceptance (
  id bigint generated always as identity primary key,
  site text not null references site,
  gate text not null,
  time timestamptz not null,
  technician text not null,
  protocol text not null
);

create index on gate_acceptance (site, gate, id);
