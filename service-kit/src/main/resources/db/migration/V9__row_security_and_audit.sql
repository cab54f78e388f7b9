-- Changes, each committed with the change itself.
create table audit_entry (
    id         bigint generated always as identity primary key,
    agency     text        not null,
    actor      text        not null,
    action     text        not null,
    subject    text        not null,
    trace_id   text        not null,
    created_at timestamptz not null
);
create index audit_entry_by_age on audit_entry (agency, created_at);

-- Lets a connection see and write only the rows of the agency that it was given; one that was given none sees nothing.
-- Call it for every new table. It does not bind the table's owner, which only runs migrations.
create procedure keep_agencies_apart(name text) language plpgsql as $$
begin
    execute format('alter table %I enable row level security', name);
    execute format($policy$
        create policy own_agency on %I using (
            agency = (select current_setting('tailwater.agency', true))
            or (select current_setting('tailwater.every_agency', true)) = 'true')$policy$, name);
end
$$;

-- The records polled from USGS are common to all.
do $$
declare
    name text;
begin
    for name in select tablename from pg_tables
        where schemaname = current_schema() and tablename not in ('flyway_schema_history', 'usgs_gauge', 'usgs_day')
    loop
        call keep_agencies_apart(name);
    end loop;
end
$$;
