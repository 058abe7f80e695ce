using System.ComponentModel.DataAnnotations;
using System.Text;
using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Tables;

namespace Crc.Portal.Features.Shared;

/// <summary>A table of counts, typed or pasted into a box or uploaded as a file. Both go through the same reader.</summary>
internal sealed class TableInput
{
    [Display(
        Name = "Type or paste the table",
        Description = "With its headings. Cells copied from a spreadsheet can be pasted as they are.")]
    [DataType(DataType.MultilineText)]
    public string? Text { get; set; }

    [Display(Name = "Or upload it", Description = "A CSV file or an Excel workbook.")]
    public IFormFile? File { get; set; }

    public bool IsGiven => File is not null || !string.IsNullOrWhiteSpace(Text);

    /// <summary>A file, when there is one, takes the place of whatever is in the box.</summary>
    public async Task<Outcome<TableReading<TTable>>> ReadAsync<TTable>(
        Func<byte[], FileChoices, Outcome<TableReading<TTable>>> read, CancellationToken cancellation)
    {
        if (File is null)
        {
            return IsGiven
                ? read(Encoding.UTF8.GetBytes(Text!), new())
                : new WordedRefusal(T("Type or paste the table, or choose a file."));
        }

        await using var stream = File.OpenReadStream();
        var content = await UserFile.LoadAsync(stream, cancellation);
        return content.Refusal ?? read(content.Value, new());
    }
}
