using System.Diagnostics.CodeAnalysis;

namespace Crc.Analysis;

/// <summary>Why input was turned down. Its wording gives the person the cause, and then the remedy.</summary>
/// <remarks>It may quote a cell of that person's file, so it goes to their page or terminal and never to a log.</remarks>
internal abstract record Refusal : Message;

/// <summary>A value, or the reason why the input gives none. Bad input is an outcome; only a programmer's mistake throws.</summary>
internal sealed class Outcome<T>
    where T : notnull
{
    private readonly T? value;

    private Outcome(T? value, Refusal? refusal) => (this.value, Refusal) = (value, refusal);

    public Refusal? Refusal { get; }

    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    public T Value => IsRefused ? throw new InvalidOperationException("A refused outcome has no value.") : value!;

    public static implicit operator Outcome<T>(T value) => new(value, null);

    public static implicit operator Outcome<T>(Refusal refusal) => new(default, refusal);
}
