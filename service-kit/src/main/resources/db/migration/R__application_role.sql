-- What the role that the service runs as may do. This is run again whenever that role's name changes.
do $$
declare
    application text := '${application-role}';
begin
    if application <> current_user and exists (select 1 from pg_roles where rolname = application) then
        execute format('grant usage on schema %I to %I', current_schema(), application);
        execute format('grant select, insert, update, delete on all tables in schema %I to %I', current_schema(), application);
        execute format('alter default privileges in schema %I grant select, insert, update, delete on tables to %I',
            current_schema(), application);
        execute format('revoke update, delete on audit_entry from %I', application);
        execute format('revoke all on flyway_schema_history from %I', application);
    end if;
end
$$;
