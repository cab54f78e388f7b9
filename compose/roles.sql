-- Run once, on a new database. Each service has a role that owns its schema and migrates it, and one that it works under.

\getenv gateway_password GATEWAY_PASSWORD
\getenv gateway_app_password GATEWAY_APP_PASSWORD
create role gateway login password :'gateway_password';
create role gateway_app login password :'gateway_app_password';
create schema authorization gateway;

\getenv hydrology_password HYDROLOGY_PASSWORD
\getenv hydrology_app_password HYDROLOGY_APP_PASSWORD
create role hydrology login password :'hydrology_password';
create role hydrology_app login password :'hydrology_app_password';
create schema authorization hydrology;

\getenv demography_password DEMOGRAPHY_PASSWORD
\getenv demography_app_password DEMOGRAPHY_APP_PASSWORD
create role demography login password :'demography_password';
create role demography_app login password :'demography_app_password';
create schema authorization demography;

\getenv keycloak_password KEYCLOAK_PASSWORD
create role keycloak login password :'keycloak_password';
create database keycloak owner keycloak;
