-- A fish table as it was uploaded. Each study reads from it the rows and columns that it names.
create table survey (
    id         uuid primary key,
    agency     text        not null,
    file_name  text        not null,
    sha256     text        not null,
    content    bytea       not null,
    created_at timestamptz not null,
    unique (agency, sha256, file_name),
    unique (agency, id)
);

-- A name, with the latest of its versions and the digest of the data that this version was last fitted on.
create table study (
    id           uuid primary key,
    agency       text        not null,
    name         text        not null,
    version      integer     not null,
    fits         integer     not null,
    gauge        text,
    survey_id    uuid,
    flows_sha256 text,
    updated_at   timestamptz not null,
    unique (agency, name),
    unique (agency, id),
    foreign key (agency, survey_id) references survey (agency, id)
);

create index study_by_gauge on study (agency, gauge);

-- Never changed.
create table study_version (
    id         uuid primary key,
    agency     text        not null,
    study_id   uuid        not null,
    version    integer     not null,
    file_name  text        not null,
    content    bytea       not null,
    survey_id  uuid,
    created_at timestamptz not null,
    unique (agency, study_id, version),
    foreign key (agency, study_id) references study (agency, id),
    foreign key (agency, survey_id) references survey (agency, id)
);

-- Never changed. The id is also that of the run made from it, and the document is the model-fitted message.
create table fit (
    id             uuid primary key,
    agency         text        not null,
    study_id       uuid        not null,
    study_version  integer     not null,
    gauge_revision integer,
    document       text        not null,
    created_at     timestamptz not null,
    foreign key (agency, study_id, study_version) references study_version (agency, study_id, version)
);

create index fit_by_study on fit (agency, study_id, study_version);
