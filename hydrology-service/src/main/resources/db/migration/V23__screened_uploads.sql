-- Whether an upload's file was screened for codes and for flows that are not plausible. Earlier ones were not.
alter table gauge_revision add column screened boolean not null default false;
