namespace Crc.Analysis;

/// <summary>
/// Something to tell a person, as a fact with its figures: a refusal, a warning, a note or an audit event. It holds no sentence.
/// The portal's wording layer puts it into the reader's language when it is shown.
/// </summary>
/// <remarks>
/// Messages come in families: an abstract record, with a nested record for each thing that can be said. Where a family is stored,
/// the names of its records and of their members are a stored format.
/// </remarks>
internal abstract record Message
{
    /// <summary>Gives only the name, because a message may quote a cell of someone's file, which must never reach a log.</summary>
    public sealed override string ToString() => GetType().Name;
}

/// <summary>
/// A message that format 1 stored as an English sentence, and that is shown as it was stored. A stored family has one, as a nested
/// record with the name <c>Verbatim</c>.
/// </summary>
internal interface IVerbatim
{
    string Text { get; }
}
