-- The runner that may save this site's results. Each new one writes its own, and so fences out the last.
alter table engine_progress add column claim uuid;

-- The Kafka topic that holds the journal. Without a row, the table journal does.
create table journal_topic (
  name text not null,
  topic_id text not null,
  partitions integer not null,
  -- An entry's position is its offset plus one plus this.
  base bigint not null
);

create unique index journal_topic_is_one on journal_topic ((true));

-- The position after which a site's entries in that topic begin.
create table journal_start (
  site text primary key,
  position bigint not null
);
