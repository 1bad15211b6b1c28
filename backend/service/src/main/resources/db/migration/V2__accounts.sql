create table account (
  username text collate "C" primary key,
  password_hash text,
  role text not null,
  -- The issuer and subject of a user of the OpenID Connect provider, who has no password here.
  subject text unique,
  -- Replaced with every change of password or role, which ends the sign-ins that hold the old one.
  stamp text not null default gen_random_uuid(),
  check ((password_hash is null) <> (subject is null))
);

create table sign_in (
  secret_hash text collate "C" primary key,
  username text collate "C" not null references account on delete cascade,
  stamp text not null,
  started timestamptz not null default now(),
  active timestamptz not null default now(),
  wall boolean not null default false
);

create table token (
  id text collate "C" primary key,
  site text not null references site,
  name text not null,
  purpose text not null,
  forklift text,
  secret_hash text not null unique,
  created timestamptz not null
);
create index token_by_site on token (site, id);
