using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Joining;
using Crc.Data.Submissions;

namespace Crc.Data.Linkage.Review;

/// <summary>Carries decisions over to today's lists, whose rows may have moved and whose slips may have been mended.</summary>
internal static class Rulings
{
    /// <returns>The rulings, and how many decisions gave none because their records are gone.</returns>
    public static (IReadOnlyList<Ruling> Rulings, int Idle) From(
        IEnumerable<Decision> standing, IReadOnlyList<AgencyList> lists, RecordMarker marker)
    {
        var decisions = standing.Where(decision => decision.AffectsLinkage).ToArray();
        var marks = decisions.SelectMany(decision => decision.Records.All()).DistinctBy(mark => mark.Key());
        var byAgency = marks.ToLookup(mark => mark.AgencyId);
        var positions = lists.SelectMany((list, number) => Find([.. byAgency[list.Submission.AgencyId]], list, number, marker))
            .ToDictionary();
        RecordPosition[] Found(IEnumerable<RecordMark> side) =>
            [.. side.Select(mark => mark.Key()).Where(positions.ContainsKey).Select(key => positions[key][0])];

        var found = decisions
            .Select(decision => (decision.Verdict, First: Found(decision.Records.First), Second: Found(decision.Records.Second)))
            .Where(decision => decision.First.Length > 0 && decision.Second.Length > 0)
            .ToArray();
        var stated = found.SelectMany(decision =>
            decision.First.SelectMany(
                first => decision.Second.Select(second => new Ruling(first, second, decision.Verdict == Verdict.Same))));

        // A split leaves two people, so each side stays together as far as the other decisions allow.
        var implied = found.Reverse().SelectMany(decision => new[] { decision.First, decision.Second })
            .Concat(positions.Values)
            .SelectMany(side => side.Skip(1).Select(record => new Ruling(side[0], record, SamePerson: true)));
        return (Consistent([.. stated.OrderBy(ruling => ruling.SamePerson), .. implied]), decisions.Length - found.Length);
    }

    /// <summary>
    /// Finds each marked record by its identifiers and reference. Failing that, the identifiers alone will do, as after the file was
    /// sorted again. The last resort is the reference with all the identifiers but one.
    /// </summary>
    private static Dictionary<RecordKey, RecordPosition[]> Find(RecordMark[] marks, AgencyList list, int number, RecordMarker marker)
    {
        var found = new Dictionary<RecordKey, RecordPosition[]>();
        if (marks.Length == 0)
        {
            return found;
        }

        var agencyId = list.Submission.AgencyId;
        var identities = marks.Select(mark => mark.Identity).ToHashSet();
        var references = marks.Select(mark => mark.Reference).ToHashSet();
        var candidates = list.Included.AsParallel().AsOrdered()
            .Select((record, index) => (Record: record, Position: new RecordPosition(number, index)))
            .Where(at => identities.Contains(marker.Identity(agencyId, at.Record))
                || references.Contains(marker.Reference(agencyId, at.Record)))
            .Select(at => (at.Position, Mark: marker.Mark(agencyId, at.Record)))
            .ToArray();
        var byIdentity = candidates.ToLookup(at => at.Mark.Identity);
        var byReference = candidates.ToLookup(at => at.Mark.Reference);
        Func<RecordMark, IEnumerable<(RecordPosition Position, RecordMark Mark)>>[] searches =
        [
            mark => byIdentity[mark.Identity].Where(at => at.Mark.Reference == mark.Reference),
            mark => byIdentity[mark.Identity],
            mark => byReference[mark.Reference].Where(at => at.Mark.Likenesses.Intersect(mark.Likenesses).Any()),
        ];

        // Two marks take the same record only if there is no other, so that look-alikes who were told apart stay two.
        var taken = new HashSet<RecordPosition>();
        foreach (var search in searches)
        {
            foreach (var mark in marks.Where(mark => !found.ContainsKey(mark.Key())))
            {
                if (search(mark).OrderBy(at => taken.Contains(at.Position)).ToArray() is [var best, ..])
                {
                    // Linkage would join a look-alike's further contacts to whichever look-alike came first, so they are named too.
                    var hasLookAlike = byIdentity[best.Mark.Identity].Any(at => at.Mark.Reference != best.Mark.Reference);
                    var contacts = byIdentity[best.Mark.Identity].Where(at => at.Mark.Reference == best.Mark.Reference);
                    taken.UnionWith(found[mark.Key()] = hasLookAlike ? [.. contacts.Select(at => at.Position)] : [best.Position]);
                }
            }
        }

        return found;
    }

    /// <summary>Drops each ruling that the ones before it rule out.</summary>
    private static List<Ruling> Consistent(Ruling[] rulings)
    {
        var numbers = rulings.SelectMany(ruling => new[] { ruling.First, ruling.Second })
            .Distinct()
            .Index()
            .ToDictionary(at => at.Item, at => at.Index);
        var people = new Partition(numbers.Count);
        var kept = new List<Ruling>();
        foreach (var ruling in rulings.Where(ruling => people.CanJoin(numbers[ruling.First], numbers[ruling.Second])))
        {
            kept.Add(ruling);
            if (ruling.SamePerson)
            {
                people.Join(numbers[ruling.First], numbers[ruling.Second]);
            }
            else
            {
                people.KeepApart(numbers[ruling.First], numbers[ruling.Second]);
            }
        }

        return kept;
    }
}
