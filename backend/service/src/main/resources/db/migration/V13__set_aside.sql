-- What a site's engine goes without. Every later run of the journal leaves out the same.
create table set_aside (
  site text not null,
  position bigint not null,
  time timestamptz not null default now(),
  entry text not null,
  reason text not null,
  -- As JSON: what is left out, whose it was, and how it is reported.
  ruling text not null,
  -- The clock tick that ended its problem, and any pause of its device.
  end_position bigint,
  primary key (site, position)
);
