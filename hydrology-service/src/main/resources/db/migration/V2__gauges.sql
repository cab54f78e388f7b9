create table gauge (
    id              uuid primary key,
    agency          text        not null,
    site            text        not null,
    revision        integer     not null,
    first_date      date        not null,
    last_date       date        not null,
    days_with_value integer     not null,
    updated_at      timestamptz not null,
    unique (agency, site),
    unique (agency, id)
);

-- One upload that added or changed days.
create table gauge_revision (
    id          uuid primary key,
    agency      text        not null,
    gauge_id    uuid        not null,
    revision    integer     not null,
    file_name   text        not null,
    file_sha256 text        not null,
    added       integer     not null,
    changed     integer     not null,
    created_at  timestamptz not null,
    unique (agency, gauge_id, revision),
    foreign key (agency, gauge_id) references gauge (agency, id)
);

-- Rows are only ever added. As of a revision, a day's value is that of its latest row up to that revision.
create table daily_discharge (
    agency   text             not null,
    gauge_id uuid             not null,
    day      date             not null,
    revision integer          not null,
    m3s      double precision not null,
    primary key (agency, gauge_id, day, revision),
    foreign key (agency, gauge_id, revision) references gauge_revision (agency, gauge_id, revision)
);
