using Crc.Analysis;

namespace Crc.Portal.Wording;

/// <summary>A refusal that a page or a command makes itself, of its own fields or options. It is shown at once, and never stored.</summary>
/// <param name="Text">From the <see cref="Localizer"/>.</param>
internal sealed record WordedRefusal(string Text) : Refusal, IVerbatim;
