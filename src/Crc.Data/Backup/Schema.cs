using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Crc.Data.Backup;

/// <param name="IsNumbered">Whether the database gives it the next number.</param>
internal sealed record SchemaColumn(string Name, Type Type, bool IsNumbered);

internal sealed record SchemaTable(string Name, IReadOnlyList<SchemaColumn> Columns)
{
    public string ColumnList => string.Join(", ", Columns.Select(column => $"\"{column.Name}\""));
}

/// <summary>The tables as a migration left them. Going by that, not by today's entities, lets any later version read a backup.</summary>
/// <param name="Name">The migration's, without the time that differs between the two databases.</param>
/// <param name="Tables">Each after those that it refers to.</param>
internal sealed record Schema(string Name, string MigrationId, IReadOnlyList<SchemaTable> Tables)
{
    public static string NameOf(string migrationId) => migrationId[(migrationId.IndexOf('_') + 1)..];

    /// <returns>Null if this version has no such migration.</returns>
    public static Schema? Find(PortalDb db, string name)
    {
        var assembly = db.GetService<IMigrationsAssembly>();
        if (assembly.Migrations.Keys.SingleOrDefault(id => NameOf(id) == name) is not { } id)
        {
            return null;
        }

        var model = assembly.CreateMigration(assembly.Migrations[id], db.Database.ProviderName!).TargetModel;
        return new Schema(name, id, [.. model.GetEntityTypes().OrderBy(Depth).Select(Describe)]);
    }

    private static int Depth(IEntityType entity) => entity.GetForeignKeys()
        .Where(key => key.PrincipalEntityType != entity)
        .Select(key => 1 + Depth(key.PrincipalEntityType))
        .DefaultIfEmpty()
        .Max();

    private static SchemaTable Describe(IEntityType entity) => new(entity.GetTableName()!, [.. entity.GetProperties().Select(Describe)]);

    private static SchemaColumn Describe(IProperty property)
    {
        var type = Nullable.GetUnderlyingType(property.ClrType) ?? property.ClrType;
        var isNumbered = property.ValueGenerated == ValueGenerated.OnAdd && (type == typeof(int) || type == typeof(long));
        return new SchemaColumn(property.GetColumnName(), type, isNumbered);
    }
}
