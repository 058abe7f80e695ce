using System.Runtime.InteropServices;

namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// The different values that the records have in some respect, and which of them each record has. They are looked up once, so that
/// counting them again with other weights is only a pass over an array.
/// </summary>
internal sealed class DistinctValues
{
    /// <summary>The place of the value 0, which stands for a blank.</summary>
    public const int Blank = 0;

    private readonly int[] places;
    private readonly List<long> values = [0];

    public DistinctValues(int records, Func<int, long> valueOf)
    {
        places = new int[records];
        var placeOfValue = new Dictionary<long, int> { [0] = Blank };
        for (var record = 0; record < records; record++)
        {
            var value = valueOf(record);
            ref var place = ref CollectionsMarshal.GetValueRefOrAddDefault(placeOfValue, value, out var isKnown);
            if (!isKnown)
            {
                place = values.Count;
                values.Add(value);
            }

            places[record] = place;
        }
    }

    /// <summary>The blank, and then the others as they were met.</summary>
    public IReadOnlyList<long> Values => values;

    /// <summary>Where in <see cref="Values"/> a record's value is.</summary>
    public int PlaceOf(int record) => places[record];

    /// <returns>For each of <see cref="Values"/>, the sum of its records' weights. The blank gets 0.</returns>
    public double[] Count(float[] weights)
    {
        var counts = new double[values.Count];
        for (var record = 0; record < places.Length; record++)
        {
            counts[places[record]] += weights[record];
        }

        counts[Blank] = 0;
        return counts;
    }

    /// <summary>Works something out once for each place, and gives it to each record that has that value. A blank gets 0.</summary>
    public float[] Spread(Func<int, double> ofPlace)
    {
        var byPlace = new float[values.Count];
        for (var place = Blank + 1; place < byPlace.Length; place++)
        {
            byPlace[place] = (float)ofPlace(place);
        }

        return Array.ConvertAll(places, place => byPlace[place]);
    }
}
