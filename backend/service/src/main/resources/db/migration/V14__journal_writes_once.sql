alter table journal_head
  -- The last write, by which one that is sent again after a lost answer is known.
  add column writer uuid,
  add column write_number bigint not null default 0,
  -- For each spool, the sequence number up to which its records are in this site's journal.
  add column senders jsonb not null default '{}';
