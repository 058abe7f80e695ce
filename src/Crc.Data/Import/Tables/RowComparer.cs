using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>Takes the indexes of two rows as equal when the rows have the same cells in these columns.</summary>
internal sealed class RowComparer(IEnumerable<Column> compared) : IEqualityComparer<int>
{
    private readonly Column[] columns = [.. compared];

    public bool Equals(int first, int second)
    {
        foreach (var column in columns)
        {
            if (column[first] != column[second])
            {
                return false;
            }
        }

        return true;
    }

    public int GetHashCode(int row)
    {
        var hash = default(HashCode);
        foreach (var column in columns)
        {
            hash.Add(column[row]);
        }

        return hash.ToHashCode();
    }
}
