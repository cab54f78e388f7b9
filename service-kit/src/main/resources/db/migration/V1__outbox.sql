-- Every storing service applies the kit's migrations to its own schema, along with its own.
-- So version numbers come from one sequence for the whole project.

-- Messages that were committed with the state they tell of, and are not yet known to be on Kafka.
create table outbox_message (
    id         bigint generated always as identity primary key,
    agency     text        not null,
    topic      text        not null,
    record_key text        not null,
    body       text        not null,
    created_at timestamptz not null default now()
);
