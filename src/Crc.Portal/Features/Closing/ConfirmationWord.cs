using Crc.Analysis;
using Crc.Analysis.Tables;

namespace Crc.Portal.Features.Closing;

/// <summary>What must be typed before something is destroyed. Programs send the English word, so that counts in every language.</summary>
internal sealed record ConfirmationWord(string Shown, string English)
{
    public static ConfirmationWord Close => new(T("close"), "close");

    public static ConfirmationWord Delete => new(T("delete"), "delete");

    public Refusal? Check(string? typed) => new[] { Shown, English }.Contains(typed ?? "", Spelling.Comparer)
        ? null
        : new WordedRefusal(T($"Type the word {Shown} to confirm. Nothing has been destroyed."));
}
