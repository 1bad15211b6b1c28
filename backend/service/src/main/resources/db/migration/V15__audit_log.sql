-- Who changed what. No foreign keys: a line outlives its user and its subject.
create table audit_log (
  id bigint generated always as identity primary key,
  at timestamptz not null default clock_timestamp(),
  actor text not null,
  site text,
  action text not null,
  subject text not null,
  detail text not null
);
create index audit_log_by_site on audit_log (site, id);
create index audit_log_by_actor on audit_log (actor, id);
create index audit_log_by_subject on audit_log (subject, id);
create index audit_log_by_time on audit_log using brin (at);
