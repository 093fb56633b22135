using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>Shape.Rectangle(300.m, 600.m)</c>. <see cref="CheckSlips"/> finds the sizes that only a run can tell.</summary>
internal sealed class MetresForMillimetres() : SlipRule(SlipIds.UnlikelySize)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var call in code.All<InvocationExpressionSyntax>().Where(IsOfShape))
        {
            var huge = call.ArgumentList.Arguments.Select(argument => argument.Expression).OfType<MemberAccessExpressionSyntax>()
                .FirstOrDefault(size => size.LastName() == "m" && code.ValueOf(size.Expression)?.m >= CheckSlips.LongestSide);
            if (huge is not null)
            {
                yield return Warning(huge, $"{huge.Quote()} is in metres, which is very large for a section. "
                    + $"For millimetres write {huge.Expression.Quote()}.mm.");
            }
        }
    }

    private static bool IsOfShape(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Shape) } };
}
