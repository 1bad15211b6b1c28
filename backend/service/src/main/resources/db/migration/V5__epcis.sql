-- The CBV business step of a pallet's step; null for one that is no business event. CBV forbids
-- staging_outbound, loading and departing beside shipping, and arriving beside receiving.
alter table pallet_step
  add biz_step text generated always as (
    case
      when status = 'EXPECTED' then null
      when status = 'SHIPPED' and status_before = 'SHIPPED' then null
      -- A pallet whose arrival is taken back was never there to ship.
      when status = 'SHIPPED' and status_before = 'RECEIVED' and corrects is not null then null
      when status = 'SHIPPED' then 'shipping'
      when status = 'RECEIVED' and status_before <> 'RECEIVED' then 'receiving'
      when cause = 'LOADED' then null
      when zone is distinct from zone_before then 'storing'
      when cause = 'REFINED' then null
      when cause = 'UNLOADED' or slot is distinct from slot_before then 'storing'
    end) stored,
  add retracts boolean generated always as (
    corrects is not null or (cause = 'REFINED' and zone is distinct from zone_before)) stored;

create index epcis_by_record_time on pallet_step (site, recorded, id) where biz_step is not null;
create index epcis_by_event_time on pallet_step (site, time, id) where biz_step is not null;
create index epcis_by_shipment on pallet_step (site, shipment) where shipment is not null;
create index retraction_by_record_time on pallet_step (site, recorded, id) where retracts;
create index retraction_by_event_time on pallet_step (site, time, id) where retracts;

-- A version 8 UUID. Its first half tells installations apart, and its second is the step's id.
create function epcis_event_id(step pallet_step) returns text language sql stable strict as $$
  select 'urn:uuid:' || (
    overlay(left(encode(sha256(convert_to(step.site || step.sscc, 'UTF8')
      || timestamptz_send(step.time)), 'hex'), 16) placing '8' from 13)
    || to_hex(step.id | (1::bigint << 63)))::uuid
$$;

-- In both views, entry is the step that brought the row about, and id the step that it describes.
create view epcis_observation as
select site, id as entry, time, recorded, sscc, id, epcis_event_id(step) as event_id, epc, biz_step,
  zone, slot, gate, shipment, moved_by, evidence,
  null::text as error_reason, null::text as corrective_id
from pallet_step step
where biz_step is not null;

-- A retraction has the time of what it retracts, which may itself have replaced an earlier step.
create view epcis_declaration as
select fix.site, fix.id as entry, fix.time, fix.recorded, fix.sscc, wrong.id,
  epcis_event_id(wrong) as event_id, wrong.epc, wrong.biz_step,
  wrong.zone, wrong.slot, wrong.gate, wrong.shipment, wrong.moved_by, wrong.evidence,
  case when fix.biz_step = wrong.biz_step then 'incorrect_data' else 'did_not_occur' end
    as error_reason,
  case when fix.biz_step is not null then epcis_event_id(fix) end as corrective_id
from pallet_step fix
join pallet_step wrong on wrong.site = fix.site and wrong.sscc = fix.sscc and wrong.time = fix.time
where fix.retracts and wrong.biz_step is not null and wrong.id = (
  select max(earlier.id + 0) -- The sum keeps the planner on the pallet's index.
  from pallet_step earlier
  where earlier.site = fix.site and earlier.sscc = fix.sscc and earlier.time = fix.time
    and earlier.id < fix.id and (earlier.biz_step is not null or earlier.retracts));
