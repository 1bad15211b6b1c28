-- The ids of the sites that a user may reach, or * for all. No foreign key: an identity provider
-- may name a site that does not exist yet.
alter table account add column sites text[] not null default '{*}';

-- The overview counts each site's crossings since its midnight.
create index crossing_by_time on crossing (site, time);

-- A running engine takes a clock tick every second, so an old time means that results have stopped.
alter table engine_progress add column advanced timestamptz not null default now();

create function note_advance() returns trigger language plpgsql as $$
begin
  new.advanced = clock_timestamp();
  return new;
end
$$;

create trigger engine_advances before update on engine_progress for each row
when (new.position > old.position) execute function note_advance();
