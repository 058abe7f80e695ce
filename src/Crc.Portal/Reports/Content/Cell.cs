using Crc.Analysis.Intervals;

namespace Crc.Portal.Reports.Content;

/// <summary>One cell of a table. A figure stays a number until it is drawn, so that an export can hold it unrounded.</summary>
internal abstract record Cell
{
    /// <summary>In place of a figure that may not be published.</summary>
    public static NumberCell Hidden => Protected(null);

    public static implicit operator Cell(string text) => new TextCell(text);

    public static NumberCell Count(double? value) => new(value, Format.Count);

    public static NumberCell Number(double? value, int decimals) => new(value, number => Format.Number(number, decimals));

    /// <summary>For rates and ratios, whose size is not known in advance.</summary>
    public static NumberCell Figure(double? value) => new(value, Format.Figure);

    public static NumberCell Percent(double? share, int decimals = 0) => new(share, number => Format.Percent(number, decimals));

    public static NumberCell PValue(double? p) => new(p, Format.PValue);

    /// <param name="count">Null if it is too small to publish.</param>
    public static NumberCell Protected(long? count) => Count(count) with { WhenMissing = Format.Hidden };

    /// <param name="write">How each limit is written. If null, as a count.</param>
    public static RangeCell Range(Interval? interval, Func<double?, string>? write = null) =>
        new(interval?.Lower, interval?.Upper, write ?? Format.Count);

    /// <param name="write">How each limit is written. If null, as a count.</param>
    public static RangeCell Range(Estimate? estimate, Func<double?, string>? write = null) =>
        new(estimate?.Lower, estimate?.Upper, write ?? Format.Count);

    /// <summary>The cell as a page, a terminal or a PDF shows it.</summary>
    public abstract string Draw();
}

internal sealed record TextCell(string Text) : Cell
{
    public override string Draw() => Text;
}

internal sealed record NumberCell(double? Value, Func<double?, string> Write) : Cell
{
    /// <summary>What is drawn when there is no value.</summary>
    public string WhenMissing { get; init; } = Format.Missing;

    public override string Draw() => Value is null ? WhenMissing : Write(Value);
}

/// <summary>An interval, which is drawn in one column and exported in two.</summary>
/// <param name="Lower">Null when there is no interval.</param>
/// <param name="Upper">Null when the data set no upper limit.</param>
internal sealed record RangeCell(double? Lower, double? Upper, Func<double?, string> Write) : Cell
{
    public override string Draw() => Lower is null ? Format.Missing : Format.Range(Lower, Upper, Write);
}
