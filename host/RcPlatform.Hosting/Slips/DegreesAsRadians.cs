using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>Math.Sin(45)</c>: the argument is in radians.</summary>
internal sealed class DegreesAsRadians() : SlipRule(SlipIds.DegreesAsRadians)
{
    private const double MoreThanATurn = 7;

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var call in code.All<InvocationExpressionSyntax>().Where(call => call.LastName() is "Sin" or "Cos" or "Tan"))
        {
            if (call.ArgumentList.Arguments is [{ Expression: var angle }] && code.ValueOf(angle) is { } value
                && Math.Abs(value) is > MoreThanATurn and <= 360 && code.SymbolOf(call) is IMethodSymbol method
                && method.IsOfMath())
            {
                yield return Warning(call, $"{method.Name} takes radians, and {Notation.Number(value)} looks like degrees. "
                    + $"Write {angle.QuoteAsFactor()}.deg.{method.Name}.");
            }
        }
    }
}
