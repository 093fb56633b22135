using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A script's variables are fields, so one that is read above its declaration is zero and no error.</summary>
internal sealed class UsedBeforeSet() : SlipRule(SlipIds.UsedBeforeSet)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        var order = new RunOrder(code);
        foreach (var variable in order.Variables.Where(variable => !StartsAtZero(variable)))
        {
            bool IsEarly(SyntaxNode step) =>
                (variable.Value is null || !code.IsAbove(variable.Declaration, step)) && !IsSetBefore(code, variable, step);

            foreach (var use in code.Named(variable.Name).Where(use => use.Parent is not (NameColonSyntax or NameEqualsSyntax)))
            {
                if (order.StepsThatReach(use, IsEarly).FirstOrDefault() is { } early && Reads(code, use, variable))
                {
                    yield return Describe(variable, use, early);
                    break;
                }
            }
        }
    }

    private static bool StartsAtZero(ScriptVariable variable) =>
        variable.Value is LiteralExpressionSyntax { Token.Text: "0" or "0.0" or "null" or "false" or "default" };

    private static bool Reads(ScriptCode code, IdentifierNameSyntax use, ScriptVariable variable) =>
        !Sets(use, variable) && use.CallAround()?.LastName() != "nameof" && IsOf(code, use, variable);

    /// <summary>Adding to a variable that is declared with no value is a way to start a sum at zero.</summary>
    private static bool Sets(IdentifierNameSyntax use, ScriptVariable variable) => use.IsWritten()
        && (variable.Value is null || use.Parent is ArgumentSyntax || use.Parent.IsKind(SyntaxKind.SimpleAssignmentExpression));

    private static bool IsOf(ScriptCode code, IdentifierNameSyntax use, ScriptVariable variable) =>
        code.SymbolOf(use) is IFieldSymbol { ContainingType.IsScriptClass: true } field
        && field.Locations.Any(place => place.SourceTree == variable.Declaration.SyntaxTree);

    /// <summary>An assignment in a function may run at any time, and one further down a loop may have run already.</summary>
    private static bool IsSetBefore(ScriptCode code, ScriptVariable variable, SyntaxNode step) =>
        code.Named(variable.Name).Any(use =>
            Sets(use, variable) && (use.IsInFunction() || !code.IsAbove(step, use)) && IsOf(code, use, variable));

    private HostDiagnostic Describe(ScriptVariable variable, IdentifierNameSyntax use, Reach early)
    {
        string name = variable.Name;
        if (variable.Value is null)
        {
            return Warning(use, $"'{name}' has not been given a value yet, so it is zero here. "
                + $"Give it one where it is declared, on {variable.Declaration.PlaceSeenFrom(use)}.");
        }

        if (early.Step == variable.Declaration && early.Step.Contains(use))
        {
            return Slip(use, early.IsCertain, $"'{name}' is used in its own declaration, where it is still zero.");
        }

        string when = early.Step.Contains(use) ? "here" : $"when {early.Step.PlaceSeenFrom(use)} runs this";
        return Slip(use, early.IsCertain,
            $"'{name}' is used before {variable.Declaration.PlaceSeenFrom(use)} gives it its value, "
            + $"so it is still zero {when}. Move its declaration above {early.Step.PlaceSeenFrom(use)}.");
    }
}
