using Crc.Analysis;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Tables;
using Crc.Data.Audit;
using Crc.Data.Import.Files;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Analyses;

/// <summary>Merges and renames the values of a study's areas and categories. The lists, or the table as given, stay as they are.</summary>
internal sealed class StudyValues(
    PortalDb db, Collections collections, StudyLists lists, StoredRecords stored, StudyTables tables, AuditTrail audit)
{
    private const int MinCountToName = 3;

    /// <summary>The people in the table, or the records in all the lists, including those that the rules leave out.</summary>
    public async Task<List<ValueTally>> TallyAsync(Study study)
    {
        var settings = await collections.SettingsAsync(study);
        var renamings = new Renamings(settings.Renamings);
        var given = study.Source == StudySource.Table
            ? ValuesIn((await GivenTableAsync(study, settings))?.Table)
            : await ValuesInListsAsync(study);
        return [.. given.GroupBy(value => value.Variable, value => (value.Value, value.Count))
            .Select(values => ValueTally.Count(values.Key, values, renamings))];
    }

    /// <param name="chosen">The present names of the values.</param>
    /// <param name="name">A new name, or that of another value. Without one, several values take the name of the commonest.</param>
    /// <returns>The name that they now have.</returns>
    public async Task<Outcome<string>> RenameAsync(Study study, string variable, IReadOnlyList<string> chosen, string? name)
    {
        var tally = (await TallyAsync(study)).Find(tally => tally.Variable == variable);
        var values = tally?.Values.IntersectBy(chosen, value => value.Name).ToList() ?? [];
        name = CellText.Tidy(name ?? "") is not "" and var typed ? typed : values is [var commonest, _, ..] ? commonest.Name : "";
        Refusal? refusal = chosen is [] ? new StudyValuesRefusal.NothingChosen()
            : values.Count < chosen.Distinct().Count() ? new StudyValuesRefusal.ConcurrentChange()
            : Spelling.Key(name) is "" ? new StudyValuesRefusal.NoName()
            : values.TrueForAll(value => value.Name == name) ? new StudyValuesRefusal.SameName()
            : null;
        if (refusal is not null)
        {
            return refusal;
        }

        var settings = await collections.SettingsAsync(study);
        var renamings = new Renamings(settings.Renamings).With(variable, tally!.Values.SelectMany(value => value.Given), chosen, name);
        var changed = values.FindAll(value => value.Name != name);
        var slips = tally.FindNearMisses().Select(miss => miss.Value).ToHashSet();
        var named = changed.Where(value => value.Count >= MinCountToName || slips.Contains(value)).Select(value => value.Name).ToList();
        var renamed = new StudyValuesEvent.Renamed(variable, named, changed.Count - named.Count, name);
        return await SaveAsync(study, settings, renamings, renamed) ?? (Outcome<string>)name;
    }

    /// <summary>Gives back their own names to all the values that were given this one.</summary>
    public async Task<Refusal?> RestoreAsync(Study study, string variable, string name)
    {
        var settings = await collections.SettingsAsync(study);
        var others = settings.Renamings.Where(renaming => renaming.Variable != variable || !Spelling.AreSame(renaming.To, name)).ToList();
        return others.Count == settings.Renamings.Count
            ? new StudyValuesRefusal.ConcurrentChange()
            : await SaveAsync(study, settings, others, new StudyValuesEvent.Restored(variable, name));
    }

    private static IEnumerable<(string Variable, string Value, long Count)> ValuesIn(CaptureTable? table) =>
        from variable in (table?.Variables ?? []).Index()
        from stratum in table!.Strata
        where !UnknownLevels.IsUnknown(stratum.Levels[variable.Index])
        select (variable.Item, stratum.Levels[variable.Index], stratum.Counts.Sum());

    private async Task<IEnumerable<(string Variable, string Value, long Count)>> ValuesInListsAsync(Study study)
    {
        var counts = new List<KeyValuePair<(string Variable, string Value), int>>();
        foreach (var submission in await lists.CurrentAsync(study.Id))
        {
            var records = (await stored.ReadAsync(study, submission.Id)).Records;
            counts.AddRange(records.Select(record => record.Area).OfType<string>().CountBy(area => (Level.AreaVariable, area)));
            counts.AddRange(records.SelectMany(record => record.Categories).CountBy(category => (category.Key, category.Value)));
        }

        return counts.OrderBy(count => count.Key.Variable != Level.AreaVariable)
            .Select(count => (count.Key.Variable, count.Key.Value, (long)count.Value));
    }

    private Task<StudyTable?> GivenTableAsync(Study study, CollectionSettings settings) => tables.NewestFirst(study)
        .FirstOrDefaultAsync(table => settings.GivenTableVersion == null || table.Version == settings.GivenTableVersion);

    /// <summary>A new version of the table, or of the rules, is what makes the linkage and the analyses out of date.</summary>
    private async Task<Refusal?> SaveAsync(Study study, CollectionSettings settings, List<Renaming> renamings, StudyValuesEvent change)
    {
        var given = await GivenTableAsync(study, settings);
        if (given is not null)
        {
            await tables.StageAsync(study, new Renamings(renamings).Apply(given.Table));
        }

        var givenVersion = renamings is [] ? null : given?.Version;
        await collections.StageAsync(study, settings with { Renamings = renamings, GivenTableVersion = givenVersion });
        audit.Record(change, study.Id);
        return await db.TrySaveChangesAsync() ? null : new StudyValuesRefusal.ConcurrentChange();
    }
}
