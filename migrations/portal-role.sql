-- Gives the portal a role that owns its database and has no other power. Run it with psql (15 or later) as the superuser, in the
-- portal's database, with the role's password in CRC_DB_PASSWORD. Compose runs it on a new volume. It is safe to repeat.
\set ON_ERROR_STOP on
\getenv password CRC_DB_PASSWORD

BEGIN;

SELECT 'CREATE ROLE portal' WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = 'portal') \gexec
ALTER ROLE portal LOGIN NOSUPERUSER NOCREATEDB NOCREATEROLE NOREPLICATION NOBYPASSRLS PASSWORD :'password';
ALTER DATABASE :"DBNAME" OWNER TO portal;

-- On an older volume the superuser made the tables, and REASSIGN OWNED refuses that role. Indexes and sequences follow their tables.
SELECT format('ALTER TABLE public.%I OWNER TO portal', tablename) FROM pg_tables WHERE schemaname = 'public' \gexec

-- The portal knows the password that the superuser started with. Without one, the superuser can come in only by the local socket.
ALTER ROLE CURRENT_USER PASSWORD NULL;

COMMIT;
