using System.CommandLine;

namespace Crc.Portal.Commands;

internal sealed class SingleCommand() : Command("single", "Estimate the population from the repeated contacts of one list.");
