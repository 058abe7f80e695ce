using Crc.Data.Linkage.Review;

namespace Crc.Portal.Wording.Linkage;

internal sealed class ReviewEventWording : MessageWording<ReviewEvent>
{
    protected override string Word(ReviewEvent message) => message switch
    {
        ReviewEvent.Viewed(var agency) => T($"Looked at identifiers from “{agency}” in review."),
        ReviewEvent.Decided(var number) => T($"Made review decision {number}."),
        ReviewEvent.Undone(var number) => T($"Undid review decision {number}."),
        _ => throw Unworded(message),
    };
}
