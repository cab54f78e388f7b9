-- How the release that stored a survey may have misread it. Empty if it did not, and null until that has been looked into.
alter table survey add column misread text;
create index survey_to_review on survey (created_at) where misread is null;
