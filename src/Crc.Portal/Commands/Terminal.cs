using System.CommandLine;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Crc.Analysis;

namespace Crc.Portal.Commands;

/// <summary>Where a command writes: results to standard output, notes and refusals to standard error.</summary>
internal sealed class Terminal(ParseResult parsed)
{
    public const int Success = 0;
    public const int BadInput = 2;

    public TextWriter Output => parsed.InvocationConfiguration.Output;

    /// <summary>One object, on one line. Scripts read it, so its sentences are always in English.</summary>
    public void WriteJson(Action<Utf8JsonWriter> writeMembers)
    {
        using var english = Language.English.Use();

        // Console.Out would turn the bytes into characters and back, and write them a few hundred at a time.
        using var stream = Output == Console.Out ? Console.OpenStandardOutput() : new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            writer.WriteStartObject();
            writeMembers(writer);
            writer.WriteEndObject();
        }

        Output.WriteLine(stream is MemoryStream buffer ? Encoding.UTF8.GetString(buffer.ToArray()) : "");
    }

    public void Note(string message) => parsed.InvocationConfiguration.Error.WriteLine(message);

    /// <returns>The exit code for bad input.</returns>
    public int Refuse(Refusal refusal)
    {
        Note(refusal.InWords());
        return BadInput;
    }
}
