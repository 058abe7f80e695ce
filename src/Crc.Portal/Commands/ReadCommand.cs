using System.CommandLine;

namespace Crc.Portal.Commands;

internal sealed class ReadCommand() : Command("read", "Read a list as an upload would, and print the clean records.");
