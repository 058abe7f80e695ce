using Crc.Analysis.Selection;

namespace Crc.Analysis.Fitting;

/// <param name="Method">Null when the first of the given models was taken as it is.</param>
/// <param name="Selected">Null when a search found no model with an estimate.</param>
/// <param name="Fitted">How many models were fitted. <paramref name="Models"/> may have been cut down to the best of them.</param>
/// <param name="Models">As given, else the selected one and then the rest, best first.</param>
internal sealed record SearchResult(
    SelectionMethod? Method,
    SearchScope Scope,
    ModelResult? Selected,
    int Fitted,
    IReadOnlyList<ModelResult> Models,
    IReadOnlyList<SelectionStep> Steps,
    ModelAverages? Averages);

/// <param name="Statistic">The change in deviance.</param>
/// <param name="Taken">False for the best step that was left when the search stopped.</param>
internal sealed record SelectionStep(StepAction Action, string? Term, double Statistic, int Df, double? P, bool Taken, ModelResult Model);
