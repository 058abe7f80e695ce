using System.CommandLine;
using Crc.Analysis;

namespace Crc.Portal.Commands;

/// <summary>Where a command writes: results to standard output, notes and refusals to standard error.</summary>
internal sealed class Terminal(ParseResult parsed)
{
    public const int Success = 0;
    public const int BadInput = 2;

    public TextWriter Output => parsed.InvocationConfiguration.Output;

    public void Note(string message) => parsed.InvocationConfiguration.Error.WriteLine(message);

    /// <returns>The exit code for bad input.</returns>
    public int Refuse(Refusal refusal)
    {
        Note(refusal.Message);
        return BadInput;
    }
}
