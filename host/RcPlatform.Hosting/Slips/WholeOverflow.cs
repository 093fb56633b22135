using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>b * h * h * h</c> of whole millimetres passes 2,147,483,647, and wraps round in silence.</summary>
internal sealed class WholeOverflow() : SlipRule(SlipIds.WholeOverflow)
{
    public static string Advice(BinaryExpressionSyntax product) =>
        $"{product.Quote()} is too large for a whole number, which ends near 2.1e9. Write {WholeNumbers.MadeReal(product)}.";

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        var overflows = code.Operations("*").Where(product => MayBeWhole(code, product) && !IsUnchecked(product))
            .Where(product => code.ValueOf(product) is > int.MaxValue or < int.MinValue)
            .Where(product => code.TypeOf(product)?.SpecialType == SpecialType.System_Int32).ToList();

        return overflows.Where(product => !overflows.Exists(outer => outer != product && outer.Contains(product)))
            .Select(product => Slip(product, isError: code.RealUsesOf(product) != RealUses.None, Advice(product)));
    }

    private static bool IsUnchecked(SyntaxNode node) =>
        node.Ancestors().Any(outer => outer.Kind() is SyntaxKind.UncheckedExpression or SyntaxKind.UncheckedStatement);

    /// <summary>Spares the products of quantities, which are most of them, from being looked into.</summary>
    private static bool MayBeWhole(ScriptCode code, ExpressionSyntax value) => value.Bare() switch
    {
        BinaryExpressionSyntax binary => MayBeWhole(code, binary.Left) && MayBeWhole(code, binary.Right),
        IdentifierNameSyntax name => code.Variables(name.Identifier.ValueText).Any(variable =>
            variable.Initializer is { } start && !start.DescendantNodes().OfType<MemberAccessExpressionSyntax>().Any()),
        var single => single is LiteralExpressionSyntax { Token.Value: int },
    };
}
