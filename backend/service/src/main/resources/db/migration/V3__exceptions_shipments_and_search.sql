-- The API calls these exceptions.
create table doubt (
  site text not null,
  id text collate "C" not null,
  kind text not null,
  time_s double precision not null,
  gate text,
  forklift text,
  pallets text[] not null,
  epc text,
  zones text[] not null,
  detail text not null,
  settled_s double precision,
  settled_by text,
  settled_zone text,
  note text,
  raised_event bigint,
  settled_event bigint,
  primary key (site, id)
);
create index doubt_by_age on doubt (site, raised_event);
create index open_doubt on doubt (site, kind, gate) where settled_s is null;
create index doubt_by_pallet on doubt using gin (pallets);

create table shipment (
  site text not null,
  id text collate "C" not null,
  gate text not null,
  pallets text[] not null,
  loaded text[] not null,
  closed boolean not null,
  primary key (site, id)
);
create index open_shipment on shipment (site, id) where not closed;
create index shipment_by_pallet on shipment using gin (pallets);

-- For a text that many pallets hold: see TextSearch.
create index pallet_scattered on pallet (site, reverse(sscc)) include (sscc, search_text);

-- Without pg_trgm a search finds the same pallets, by reading the table.
do $$
begin
  create extension if not exists pg_trgm;
  execute format(
    'create index pallet_by_text on pallet using gin (search_text %s.gin_trgm_ops)
       with (gin_pending_list_limit = 1024)',
    (select extnamespace::regnamespace from pg_extension where extname = 'pg_trgm'));
exception when others then
  raise warning 'Pallet search has no index, as pg_trgm is not available: %', sqlerrm;
end
$$;
