using Crc.Analysis.Identifiers;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Storage;

namespace Crc.Data.Studies;

/// <summary>What a study counts: the parts of a <see cref="Study"/> that its coordinator writes.</summary>
internal sealed record StudyDefinition(string Title, string CaseDefinition, string Area)
{
    public DateOnly? PeriodStart { get; init; }

    public DateOnly? PeriodEnd { get; init; }

    public int? MinimumAge { get; init; }

    public int? MaximumAge { get; init; }

    public long? Population { get; init; }
}

internal sealed class StudyDefinitions(PortalDb db, StudyKeys keys, Actor actor, AuditTrail audit, TimeProvider clock)
{
    /// <summary>Whoever creates a study becomes its coordinator.</summary>
    public async Task<Study> CreateAsync(StudyDefinition definition, StudySource source, IdentifierScheme identifiers)
    {
        var study = new Study { Source = source, Identifiers = identifiers, CreatedAt = clock.Now() };
        study.WrappedKey = keys.CreateWrappedKey(study.Id);
        Apply(definition, study);

        db.Studies.Add(study);
        db.Memberships.Add(new Membership { StudyId = study.Id, AccountId = actor.Id, Role = StudyRole.Coordinator });
        audit.Record(new StudyEvent.Created(study.Title), study.Id);
        await db.SaveChangesAsync();
        return study;
    }

    public async Task ChangeAsync(Study study, StudyDefinition definition)
    {
        var changesWhoCounts = (study.PeriodStart, study.PeriodEnd, study.MinimumAge, study.MaximumAge)
            != (definition.PeriodStart, definition.PeriodEnd, definition.MinimumAge, definition.MaximumAge);
        if (changesWhoCounts)
        {
            study.Revision++;
        }

        Apply(definition, study);
        audit.Record(changesWhoCounts ? new StudyEvent.PeriodOrAgesChanged() : new StudyEvent.DefinitionChanged(), study.Id);
        await db.SaveChangesAsync();
    }

    private static void Apply(StudyDefinition definition, Study study)
    {
        study.Title = definition.Title;
        study.CaseDefinition = definition.CaseDefinition;
        study.Area = definition.Area;
        study.PeriodStart = definition.PeriodStart;
        study.PeriodEnd = definition.PeriodEnd;
        study.MinimumAge = definition.MinimumAge;
        study.MaximumAge = definition.MaximumAge;
        study.Population = definition.Population;
    }
}
