using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Jobs;

internal enum JobStatus
{
    Waiting,
    Running,
    Succeeded,
    Failed,
    Cancelled,
}

/// <summary>Long work that someone asked for, and how far it has come. What it produces is stored under the job's own id.</summary>
internal sealed class Job
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid StudyId { get; init; }

    public Study Study { get; init; } = null!;

    public required Guid RequestedById { get; init; }

    public Account RequestedBy { get; init; } = null!;

    /// <summary>The name under which the work is registered.</summary>
    public required string Kind { get; init; }

    public required JobTitle Title { get; init; }

    /// <summary>The tag of the language in which it was asked for, and so runs. If null, the installation's is used.</summary>
    public string? Language { get; init; }

    /// <summary>The work's options, as JSON.</summary>
    public required string Input { get; init; }

    /// <summary>The page that shows what the job produced.</summary>
    public required string ResultPath { get; init; }

    /// <summary>The page from which the work can be started again.</summary>
    public required string RetryPath { get; init; }

    public required DateTime CreatedAt { get; init; }

    public JobStatus Status { get; set; }

    public int Attempts { get; set; }

    /// <summary>When it was created, or when whoever runs it last gave a sign of life.</summary>
    public required DateTime HeardFromAt { get; init; }

    public int Percent { get; set; }

    public JobStep? Step { get; set; }

    public JobFailure? Failure { get; set; }

    public bool IsFinished => Status is not (JobStatus.Waiting or JobStatus.Running);

    private sealed class Mapping : IEntityTypeConfiguration<Job>
    {
        public void Configure(EntityTypeBuilder<Job> job)
        {
            // A job that was cancelled or taken over meanwhile cannot be saved as succeeded, and so neither can its result.
            job.Property(row => row.Status).IsConcurrencyToken();
            job.Property(row => row.Attempts).IsConcurrencyToken();
            job.HasIndex(row => row.Status);
            job.Property(row => row.Title).AsMessage();
            job.Property<JobStep>(row => row.Step!).AsMessage();
            job.Property<JobFailure>(row => row.Failure!).AsMessage();
        }
    }
}
