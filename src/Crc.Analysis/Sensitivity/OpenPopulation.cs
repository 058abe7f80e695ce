using Crc.Analysis.Tables;

namespace Crc.Analysis.Sensitivity;

/// <summary>
/// A population of constant size in which some places change hands once, at any moment of the period alike. Every list collects
/// throughout, at a steady rate. Whoever is there for only part of the time is then harder for all the lists to find, and the estimate
/// falls between the number at any one time and the number at some time.
/// </summary>
/// <param name="total">What the model makes of the table, which shows how complete the lists seem.</param>
/// <param name="estimate">The same model's total for another table; null if it has none.</param>
internal sealed class OpenPopulation(CaptureTable table, double total, Func<CaptureTable, double?> estimate)
{
    /// <summary>So many that rounding the expected counts loses nothing.</summary>
    private const double Places = 1e8;

    private const int Stays = 40;
    private const int Adjustments = 8;
    private const double MostComplete = 0.999;

    /// <summary>What the model would estimate for each place, if the lists seemed as complete as these do.</summary>
    /// <param name="turnover">The share of places that change hands.</param>
    public double? EstimatePerPlace(double turnover)
    {
        double[] seeming = [.. table.Lists.Select((_, list) => table.SizeOf(list) / total)];
        var rates = Array.ConvertAll(seeming, RateOf);
        double? found = null;
        for (var round = 0; round < Adjustments; round++)
        {
            var expected = Expected(rates, turnover);
            if ((found = estimate(expected)) is not { } people)
            {
                return null;
            }

            double Shortfall(int list) => RateOf(seeming[list]) / RateOf(Math.Max(1, expected.SizeOf(list)) / people);
            rates = [.. rates.Select((rate, list) => rate * Shortfall(list))];
        }

        return found / Places;
    }

    /// <summary>The rate of contact at which a list finds this share of the people who stay throughout.</summary>
    private static double RateOf(double completeness) => -Math.Log(1 - Math.Min(completeness, MostComplete));

    private CaptureTable Expected(double[] rates, double turnover)
    {
        var cells = new double[1 << rates.Length];
        AddPeople(cells, rates, Places * (1 - turnover), stay: 1);
        for (var step = 0; step < Stays; step++)
        {
            // A place that changes hands holds two people, and the stay of each is uniform over the period.
            AddPeople(cells, rates, 2 * Places * turnover / Stays, (step + 0.5) / Stays);
        }

        return CaptureTable.Unstratified(table.Lists, [0, .. cells.Skip(1).Select(people => (long)Math.Round(people))]);
    }

    private static void AddPeople(double[] cells, double[] rates, double people, double stay)
    {
        var missed = Array.ConvertAll(rates, rate => Math.Exp(-rate * stay));
        for (var pattern = 0; pattern < cells.Length; pattern++)
        {
            var chance = 1.0;
            for (var list = 0; list < missed.Length; list++)
            {
                chance *= (pattern & (1 << list)) == 0 ? missed[list] : 1 - missed[list];
            }

            cells[pattern] += people * chance;
        }
    }
}
