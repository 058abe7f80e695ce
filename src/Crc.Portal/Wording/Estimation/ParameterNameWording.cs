using Crc.Analysis.Fitting;

namespace Crc.Portal.Wording.Estimation;

internal sealed class ParameterNameWording : MessageWording<ParameterName>
{
    protected override string Word(ParameterName message) => message switch
    {
        ParameterName.Intercept => T("Intercept"),
        ParameterName.Term(var formula) => formula,
        ParameterName.HeterogeneityTerm(_, { } min) => T($"Chao, {min} or more lists"),
        ParameterName.HeterogeneityTerm(var kind, _) => T($"{kind.Name()} heterogeneity"),
        _ => throw Unworded(message),
    };
}
