using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Linkage.Review;
using Crc.Data.Storage;

namespace Crc.Data.Tests.Linkage;

public sealed class StoredLinkageTests
{
    [Fact]
    public void A_summary_keeps_its_look_alike_pairs_under_their_stored_name()
    {
        var summary = StoredJson.Read<LinkageSummary>("""
            {"method":"Rules","identifiers":["Surname"],"names":"Full","lists":[],"people":40,"overlapping":9,
             "links":[{"rule":"OneApart","links":50}],"weights":[],"falseLinks":0.5,"missedLinks":4,"chanceMatches":2.5}
            """);

        Assert.Equal([new LinkageWarning.WeakIdentifiers(2.5, 50), new LinkageWarning.ManyMissedLinks(4)], summary.Warnings());
        Assert.Contains("\"chanceMatches\":2.5", StoredJson.Write(summary));
    }

    [Fact]
    public void A_conflict_that_was_stored_with_an_English_label_opens_with_that_label()
    {
        var conflict = StoredJson.Read<Conflict>("""{"variable":"Area","settlement":"Majority","people":3}""");

        Assert.Equal(new Conflict(new DisputedVariable.Verbatim("Area"), Settlement.Majority, 3), conflict);
    }

    [Fact]
    public void Conflicts_and_the_subjects_of_decisions_come_back_as_they_were_stored()
    {
        Conflict[] conflicts =
        [
            new(new DisputedVariable.Standard(Field.Sex), Settlement.Majority, 1),
            new(new DisputedVariable.Category("Drug"), Settlement.LatestContact, 2),
        ];
        DecisionSubject subject = new DecisionSubject.Rows(new("Clinic", Row: 4, Others: 2), new("Police", Row: 9, Others: 0));

        Assert.Equal(conflicts, StoredJson.Read<Conflict[]>(StoredJson.Write(conflicts)));
        Assert.Equal(subject, StoredJson.Read<DecisionSubject>(StoredJson.Write(subject)));
    }
}
