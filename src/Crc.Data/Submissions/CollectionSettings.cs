using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Tables;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Submissions;

/// <summary>What a study asks of its agencies, beyond its identifiers, period and age range.</summary>
internal sealed record CollectionSettings
{
    /// <summary>The fields that a study can ask for without matching on them.</summary>
    public static readonly IReadOnlyList<Field> OptionalFields =
        [Field.Sex, Field.Age, Field.Area, Field.Postcode, Field.EventDate, Field.Codes, Field.RecordType];

    /// <summary>Kept when a list has them. A rule that is added later can work only on what was kept.</summary>
    public IReadOnlyList<Field> Details { get; init; } = [Field.Sex, Field.Age, Field.Area, Field.EventDate, Field.Codes, Field.RecordType];

    public IReadOnlyList<Category> Categories { get; init; } = [];

    /// <summary>Null for the middle of the period.</summary>
    public DateOnly? AgeOn { get; init; }

    public IReadOnlyList<string> Areas { get; init; } = [];

    public IReadOnlyList<string> PostcodePrefixes { get; init; } = [];

    public IReadOnlyList<string> CodePrefixes { get; init; } = [];

    /// <summary>The values of areas and categories that the coordinator has merged or renamed.</summary>
    public IReadOnlyList<Renaming> Renamings { get; init; } = [];

    /// <summary>In a study of a table with <see cref="Renamings"/>: the version that they are applied to, as it was given.</summary>
    public int? GivenTableVersion { get; init; }

    public DateOnly? Deadline { get; init; }

    /// <summary>The retention date: on this day the study closes by itself.</summary>
    public DateOnly? DestroyBy { get; init; }

    public InclusionRules RulesFor(Study study) => new(AgeOn ?? MiddleOf(study))
    {
        PeriodStart = study.PeriodStart,
        PeriodEnd = study.PeriodEnd,
        MinimumAge = study.MinimumAge,
        MaximumAge = study.MaximumAge,
        Areas = Areas,
        PostcodePrefixes = PostcodePrefixes,
        CodePrefixes = CodePrefixes,
        Renamings = Renamings,
    };

    /// <summary>The identifiers, the chosen details, and whatever else the rules need.</summary>
    public IReadOnlyList<Field> FieldsFor(Study study)
    {
        var others = Details.Concat(Areas is [] ? [] : [Field.Area])
            .Concat(PostcodePrefixes is [] ? [] : [Field.Postcode])
            .Concat(CodePrefixes is [] ? [] : [Field.Codes]);
        return [.. study.Identifiers.Fields.Append(Field.Ref).Union(others).Order()];
    }

    public ListRequest RequestFor(Study study, DateOnly today) =>
        new(FieldsFor(study), study.Identifiers.Required, study.Identifiers.Names, Categories, today);

    private static DateOnly MiddleOf(Study study) => study is { PeriodStart: { } start, PeriodEnd: { } end }
        ? DateOnly.FromDayNumber((start.DayNumber + end.DayNumber) / 2)
        : DateOnly.FromDateTime(study.CreatedAt);
}

/// <summary>The row that holds a study's settings. A study without one has the defaults.</summary>
internal sealed class StudyCollection
{
    public required Guid StudyId { get; init; }

    public required CollectionSettings Settings { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<StudyCollection>
    {
        public void Configure(EntityTypeBuilder<StudyCollection> collection)
        {
            collection.HasKey(row => row.StudyId);
            collection.HasOne<Study>().WithOne().HasForeignKey<StudyCollection>(row => row.StudyId);
            collection.Property(row => row.Settings).AsJson();
        }
    }
}
