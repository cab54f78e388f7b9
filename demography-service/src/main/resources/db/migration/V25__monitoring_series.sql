-- JSON of the id of the survey version that each monitoring series was read from, by the name of the series.
alter table study add column series_surveys text not null default '{}';
alter table fit add column series_surveys text not null default '{}';
call count_storage('study');
call count_storage('fit');

-- What a fit expected of a survey that was still to come. Only its score is ever changed. The forecast, the score and
-- the basis, which is the last counts that it was made from, are JSON.
create table forecast (
    id            uuid primary key,
    agency        text        not null,
    study_id      uuid        not null,
    study_version integer     not null,
    run_id        uuid        not null,
    series        text        not null,
    year          integer     not null,
    age           integer,
    forecast      text        not null,
    basis         text        not null,
    score         text,
    made_at       timestamptz not null,
    unique (agency, study_id, series, forecast),
    foreign key (agency, study_id, study_version) references study_version (agency, study_id, version)
);
call keep_agencies_apart('forecast');
