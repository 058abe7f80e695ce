using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>Errors among the records of a random sample, with the exact 95% confidence interval of Clopper and Pearson (1934).</summary>
internal sealed record ErrorRate(int Wrong, int Checked)
{
    private const double Tail = 0.025;

    public double? Share => Checked == 0 ? null : (double)Wrong / Checked;

    public double Lower => Wrong == 0 ? 0 : Beta.InvCDF(Wrong, Checked - Wrong + 1, Tail);

    public double Upper => Wrong == Checked ? 1 : Beta.InvCDF(Wrong + 1, Checked - Wrong, 1 - Tail);
}
