using Crc.Data.Audit;

namespace Crc.Data.Tests.Audit;

public sealed class AuditReaderTests
{
    private static readonly DateTime Monday = new(2025, 3, 24, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void An_agency_sees_a_repeated_look_once_even_if_its_detail_holds_a_list()
    {
        AgencyAuditLine[] events =
        [
            Line(Monday.AddHours(9), "Ann", new Looked(["Surname", "Sex"])),
            Line(Monday.AddHours(10), "Ann", new Looked(["Surname", "Sex"])),
            Line(Monday.AddHours(11), "Ann", new AuditDetail.Verbatim("Looked.")),
            Line(Monday.AddHours(12), "Ann", new AuditDetail.Verbatim("Looked.")),
        ];

        Assert.Equal([events[2] with { Day = Monday }, events[0] with { Day = Monday }], AuditReader.WithoutRepeats(events));
    }

    [Fact]
    public void Another_day_person_or_detail_is_no_repeat()
    {
        AgencyAuditLine[] events =
        [
            Line(Monday, "Ann", new Looked(["Surname"])),
            Line(Monday, "Ann", new Looked(["Sex"])),
            Line(Monday, "Bob", new Looked(["Surname"])),
            Line(Monday.AddDays(1), "Ann", new Looked(["Surname"])),
        ];

        Assert.Equal(events.Reverse(), AuditReader.WithoutRepeats(events));
    }

    private static AgencyAuditLine Line(DateTime at, string who, AuditDetail detail) => new(at, who, "review.viewed", detail);

    private sealed record Looked(IReadOnlyList<string> Fields) : AuditDetail("review.viewed");
}
