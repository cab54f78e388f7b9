-- chunk_weight is the work in one of the run's chunks, where a full chunk is 1.
-- moved_at is when a chunk was last sent or answered.
alter table run
    add column chunk_weight double precision not null default 1,
    add column moved_at timestamptz not null default 'epoch',
    add column pinned boolean not null default false,
    add column pruned boolean not null default false;
create index run_unfinished on run (agency) where finished_at is null;

create table api_key (
    id         uuid primary key,
    agency     text        not null,
    name       text        not null,
    role       text        not null,
    sha256     text        not null unique,
    created_by text        not null,
    created_at timestamptz not null,
    expires_at timestamptz not null,
    revoked_at timestamptz
);
create index api_key_by_agency on api_key (agency);
call keep_agencies_apart('api_key');

-- The agency is the study's owner. A share that is taken back is deleted, and stays in the audit log.
create table share (
    id         uuid primary key,
    agency     text        not null,
    recipient  text        not null,
    study_id   uuid        not null,
    study_name text        not null,
    created_at timestamptz not null,
    unique (agency, study_id, recipient)
);
create index share_by_recipient on share (recipient);
call keep_agencies_apart('share');

-- A recipient reads the share, the study's runs that succeeded, and their results. It writes none of them.
create policy received on share for select using (recipient = (select current_setting('tailwater.agency', true)));
create policy received on run for select using (
    status = 'SUCCEEDED' and exists (select 1 from share where share.agency = run.agency and share.study_id = run.study_id));
create policy received on run_document for select using (
    kind = 'RESULT' and exists (select 1 from run where run.agency = run_document.agency and run.id = run_document.run_id));
