using System.CommandLine;

namespace Crc.Portal.Commands;

internal sealed class LinkCommand() : Command("link", "Find the records that belong to the same person.");
