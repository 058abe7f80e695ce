using Crc.Analysis;

var table = new CaptureTableBuilder(["Police", "Clinic", "Shelter"])
    .Add(["Police"], 210).Add(["Clinic"], 340).Add(["Shelter"], 150)
    .Add(["Police", "Clinic"], 72).Add(["Police", "Shelter"], 31).Add(["Clinic", "Shelter"], 64)
    .Add(["Police", "Clinic", "Shelter"], 14)
    .Build();

var result = CaptureRecapture.Estimate(table);
if (result is { Total: { } total, PlausibleRange: { } range })
{
    Console.WriteLine($"{table.Observed} seen, of about {total.Value:F0} ({total.Lower:F0} to {total.Upper:F0}).");
    Console.WriteLine($"Plan for {range.Lower:F0} to {range.Upper:F0}.");
}
Console.WriteLine($"Cautions: {string.Join(", ", result.Cautions)}");
