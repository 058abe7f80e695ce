using System.Text.Json;
using Crc.Analysis.Intervals;

namespace Crc.Portal.Reports.Export;

/// <summary>
/// JSON written member by member. A search can list 32,768 models, and a serializer takes longer to start than they do to fit.
/// </summary>
internal static class JsonMembers
{
    private const int FlushAt = 1 << 16;

    /// <summary>LatentClasses becomes latent-classes.</summary>
    public static string Key(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName($"{value}");

    extension(Utf8JsonWriter writer)
    {
        public void Number(ReadOnlySpan<byte> name, double? value)
        {
            if (value is { } number && double.IsFinite(number))
            {
                writer.WriteNumber(name, number);
            }
            else
            {
                writer.WriteNull(name);
            }
        }

        public void Strings(ReadOnlySpan<byte> name, IReadOnlyList<string> values)
        {
            writer.WriteStartArray(name);
            for (var index = 0; index < values.Count; index++)
            {
                writer.WriteStringValue(values[index]);
            }

            writer.WriteEndArray();
        }

        public void Object<T>(ReadOnlySpan<byte> name, T? value, Action<Utf8JsonWriter, T> writeMembers)
            where T : class
        {
            if (value is null)
            {
                writer.WriteNull(name);
                return;
            }

            writer.WriteStartObject(name);
            writeMembers(writer, value);
            writer.WriteEndObject();
        }

        public void Objects<T>(ReadOnlySpan<byte> name, IEnumerable<T> values, Action<Utf8JsonWriter, T> writeMembers)
        {
            writer.WriteStartArray(name);
            foreach (var value in values)
            {
                writer.WriteStartObject();
                writeMembers(writer, value);
                writer.WriteEndObject();
                if (writer.BytesPending > FlushAt)
                {
                    writer.Flush();
                }
            }

            writer.WriteEndArray();
        }

        /// <summary>Three members: the value under this name, then lower and upper.</summary>
        public void Limited(ReadOnlySpan<byte> name, Estimate? estimate)
        {
            writer.Number(name, estimate?.Value);
            writer.Number("lower"u8, estimate?.Lower);
            writer.Number("upper"u8, estimate?.Upper);
        }

        /// <summary>An object with the members lower and upper.</summary>
        public void Limits(ReadOnlySpan<byte> name, Interval? interval) => writer.Object(name, interval, static (json, limits) =>
        {
            json.Number("lower"u8, limits.Lower);
            json.Number("upper"u8, limits.Upper);
        });

        /// <summary>An object with the members value, lower and upper.</summary>
        public void Value(ReadOnlySpan<byte> name, Estimate? estimate) =>
            writer.Object(name, estimate, static (json, value) => json.Limited("value"u8, value));

        /// <summary>An object with the members total, lower and upper.</summary>
        public void Total(ReadOnlySpan<byte> name, Estimate? total) =>
            writer.Object(name, total, static (json, value) => json.Limited("total"u8, value));
    }
}
