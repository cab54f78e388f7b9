create table run (
    id               uuid primary key,
    -- Its place among its study's runs.
    number           integer     not null,
    agency           text        not null,
    study_id         uuid        not null,
    study_name       text        not null,
    study_version    integer     not null,
    gauge_revision   integer,
    trigger          text        not null,
    status           text        not null,
    failure          text,
    trace_id         text        not null,
    blocks_per_chunk integer     not null,
    chunks           integer     not null,
    chunks_released  integer     not null,
    chunks_done      integer     not null,
    created_at       timestamptz not null,
    finished_at      timestamptz,
    unique (agency, id)
);

create index run_by_study on run (agency, study_id, number);

-- JSON that is large, apart from the row that changes with every chunk. Each is written once.
create table run_document (
    agency text not null,
    run_id uuid not null,
    -- PLAN for the workers, FIT for the result before its scenarios, RESULT for the whole.
    kind   text not null,
    body   text not null,
    primary key (agency, run_id, kind),
    foreign key (agency, run_id) references run (agency, id)
);

-- Kept until the run ends. The key makes a result that arrives twice count once.
create table chunk_result (
    agency   text    not null,
    run_id   uuid    not null,
    scenario integer not null,
    chunk    integer not null,
    summary  bytea   not null,
    primary key (agency, run_id, scenario, chunk),
    foreign key (agency, run_id) references run (agency, id)
);
