alter table fit add unique (agency, id);

-- The idempotency key of a request, a digest of what it asked for, and the fit that it made.
create table submission (
    agency text not null,
    key    text not null,
    digest text not null,
    fit_id uuid not null,
    primary key (agency, key),
    foreign key (agency, fit_id) references fit (agency, id)
);
call keep_agencies_apart('submission');
