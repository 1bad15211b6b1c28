-- The feed, which is also the outbox of the webhooks. A site has one writer and its ids only rise,
-- so a row never appears behind one that a reader has seen.
create table event (
  site text not null,
  id bigint not null,
  type text not null,
  time timestamptz not null,
  data text not null,
  primary key (site, id)
);
create index event_by_type on event (site, type, id);

create table webhook_allow_list (
  site text primary key references site,
  targets text[] not null
);

create table webhook (
  id text primary key,
  site text not null references site,
  url text not null,
  types text[] not null,
  description text,
  enabled boolean not null,
  secret text not null,
  old_secret text,
  old_secret_until timestamptz,
  -- Every event up to this id is delivered or filtered out.
  position bigint not null,
  failed_attempts integer not null default 0,
  next_attempt timestamptz,
  -- Counts an admin's changes, so that a failure from before one does not undo it.
  revision bigint not null default 0
);

create table webhook_failure (
  webhook text not null references webhook on delete cascade,
  id bigint generated always as identity,
  event bigint not null,
  time timestamptz not null,
  attempt integer not null,
  status integer,
  detail text not null,
  primary key (webhook, id)
);

-- Digests and answers are keyed by a secret that is not in the database.
create table idempotent_answer (
  key_digest text primary key,
  request_digest text not null,
  sealed_answer bytea not null,
  expires timestamptz not null
);
create index idempotent_answer_by_expiry on idempotent_answer (expires);
