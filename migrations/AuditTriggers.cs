using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Crc.Data.Migrations;

/// <summary>Makes the database itself refuse to change or delete an audit event.</summary>
/// <remarks>SQLite alters a table by making it anew, without its triggers: a migration that does so must call this again.</remarks>
internal static class AuditTriggers
{
    private const string Message = "The audit trail is append-only.";

    public static void KeepAuditAppendOnly(this MigrationBuilder migration) => migration.Sql(migration.IsSqlite()
        ? $"""
            CREATE TRIGGER "AuditEvents_NoUpdate" BEFORE UPDATE ON "AuditEvents" BEGIN SELECT RAISE(ABORT, '{Message}'); END;
            CREATE TRIGGER "AuditEvents_NoDelete" BEFORE DELETE ON "AuditEvents" BEGIN SELECT RAISE(ABORT, '{Message}'); END;
            CREATE TRIGGER "AuditEvents_NoReplace" BEFORE INSERT ON "AuditEvents"
                WHEN EXISTS (SELECT 1 FROM "AuditEvents" WHERE "Id" = NEW."Id") BEGIN SELECT RAISE(ABORT, '{Message}'); END;
            """
        : $"""
            CREATE OR REPLACE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql
                AS $$ BEGIN RAISE EXCEPTION '{Message}'; END $$;
            CREATE TRIGGER "AuditEvents_AppendOnly" BEFORE UPDATE OR DELETE OR TRUNCATE ON "AuditEvents"
                FOR EACH STATEMENT EXECUTE FUNCTION refuse_audit_change();
            """);
}
