using System.CommandLine;

namespace Crc.Portal.Commands;

internal sealed class EstimateCommand() : Command("estimate", "Estimate the population from a capture table.");
