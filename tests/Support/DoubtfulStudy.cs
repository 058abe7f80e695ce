using Crc.Analysis.Linkage;
using Crc.Data.Linkage;

namespace Crc.Tests.Support;

/// <summary>
/// Two lists of invented people, linked exactly. Six are on both; Oskar Lindt and Nadia Ferrand are too, but each with a slip, which
/// leaves two pairs to review. The clinic also has twins whose records differ only in their references.
/// </summary>
internal sealed record DoubtfulStudy(TestPortal Portal, TestStudy Study)
{
    public const string Headings = "ref,forename,surname,date_of_birth,sex";

    private static readonly string[] OnBoth =
    [
        "Ruben,Achter,1969-01-30,M", "Tilde,Okoro,1991-12-25,F", "Edvin,Marsk,1980-06-21,M",
        "Selma,Quist,1972-02-14,F", "Joris,Pellam,1995-10-16,M", "Wanda,Brisco,1966-07-19,F",
    ];

    public static string[] Clinic { get; } =
    [
        "c-oskar,Oskar,Lindt,1975-09-28,M", "c-nadia,Nadia,Ferrand,1988-04-17,F", .. OnBoth.Select((person, index) => $"c{index},{person}"),
        "twin1,Kim,Havel,2001-05-27,F", "twin2,Kim,Havel,2001-05-27,F", "c-only,Gustav,Yilmaz,1959-11-13,M",
    ];

    public static string[] Police { get; } =
    [
        "p-oskar,Oskar,Lindt,1975-09-23,M", "p-nadia,Nadja,Ferrand,1988-04-17,F", .. OnBoth.Select((person, index) => $"p{index},{person}"),
        "p-only,Bruno,Castell,1983-08-24,M",
    ];

    /// <summary>Before any review: ten people at the clinic and nine with the police.</summary>
    public static int People => 10 + 9 - OnBoth.Length;

    public static async Task<DoubtfulStudy> OnAsync(TestPortal portal)
    {
        var study = new DoubtfulStudy(portal, await portal.AddStudyAsync(agencies: ["Clinic", "Police"]));
        await study.SubmitAsync(0, Clinic);
        await study.SubmitAsync(1, Police);
        await study.LinkAsync();
        return study;
    }

    public Task SubmitAsync(int agency, IEnumerable<string> rows) =>
        Portal.SubmitAsync(Study, agency, string.Join('\n', rows.Prepend(Headings)));

    public Task<LinkageRun> LinkAsync() => Portal.LinkAsync(Study, LinkageMethod.Exact);

    public async Task<int> CountPeopleAsync() => (await LinkAsync()).Summary.People;
}
