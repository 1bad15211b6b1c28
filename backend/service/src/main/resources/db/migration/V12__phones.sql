-- A forklift has one code at a time, which also keeps two enrolments for it in order.
create table enrolment_code (
  site text not null references site,
  forklift text not null,
  code_hash text not null unique,
  expires timestamptz not null,
  primary key (site, forklift)
);

-- What is known of the phone behind a token.
create table phone (
  token text collate "C" primary key references token on delete cascade,
  -- False for a token that an admin issued.
  enrolled boolean not null,
  model text not null,
  last_upload timestamptz,
  dropped_batches bigint not null default 0,
  last_drop timestamptz
);
