using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>1/8 * q * L * L</c>: a quotient of whole numbers loses its fraction, and is then used as a real number.</summary>
internal sealed class WholeDivision() : SlipRule(SlipIds.WholeDivision)
{
    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code) => code.Operations("/")
        .Where(division => !HasRealNumber(division))
        .Where(division => !division.DescendantNodes().Any(part => part.IsKind(SyntaxKind.ExclusiveOrExpression)))
        .Where(division => !IsRoundingOnPurpose(code, division) && code.TypeOf(division).IsWhole())
        .Select(division => Judge(code, division)).OfType<HostDiagnostic>();

    private static bool HasRealNumber(ExpressionSyntax value) => value.Bare() switch
    {
        BinaryExpressionSyntax binary => HasRealNumber(binary.Left) || HasRealNumber(binary.Right),
        var single => single is LiteralExpressionSyntax { Token.Value: double },
    };

    /// <summary><c>s / 25 * 25</c>, <c>(n + k - 1) / k</c>, and <c>i / 3</c> beside <c>i % 3</c>.</summary>
    private static bool IsRoundingOnPurpose(ScriptCode code, BinaryExpressionSyntax division)
    {
        static bool Same(ExpressionSyntax a, ExpressionSyntax b) => SyntaxFactory.AreEquivalent(a.Bare(), b.Bare());

        bool isScaledBack = division.Whole().Parent is BinaryExpressionSyntax product
            && product.IsKind(SyntaxKind.MultiplyExpression)
            && (Same(product.Right, division.Right) || (product.Right == division.Whole() && Same(product.Left, division.Right)));
        bool isRoundedUp = division.Left.Bare() is BinaryExpressionSyntax { Left: BinaryExpressionSyntax sum } less
            && less.IsKind(SyntaxKind.SubtractExpression) && less.Right.ToString() == "1" && Same(sum.Right, division.Right);
        bool hasRemainder = code.Operations("%")
            .Any(other => Same(other.Left, division.Left) && Same(other.Right, division.Right));
        return (isScaledBack && code.ValueOf(division) is not 0) || isRoundedUp || hasRemainder;
    }

    /// <summary>Half of the bars is a whole number of bars, even where it then multiplies an area.</summary>
    private static bool IsShareOfACount(BinaryExpressionSyntax division) =>
        division.Left.Bare().LastName().Contains("count", StringComparison.OrdinalIgnoreCase) && division.Right.IsNumber();

    /// <summary><c>int M = q * L * L / 8;</c> is declared whole, but <c>M.kNm</c> shows that it counts nothing.</summary>
    private static bool IsKeptForAUnit(ScriptCode code, BinaryExpressionSyntax division) =>
        division.Whole().Parent?.Parent is VariableDeclaratorSyntax variable && code.DeclaredBy(variable) is { } symbol
        && code.UsesOf(symbol).Any(use => use.Parent is MemberAccessExpressionSyntax unit && code.TypeOf(unit).IsQuantity());

    /// <summary>Nobody counts by a quotient that is always zero, or that has three factors: <c>q * L * L / 8</c>.</summary>
    private static bool LooksLikeAFormula(BinaryExpressionSyntax division, bool isLostWhole) =>
        (isLostWhole && !IsShareOfACount(division))
        || division.DescendantNodes().Count(part => part.IsKind(SyntaxKind.MultiplyExpression)) >= 2;

    private HostDiagnostic? Judge(ScriptCode code, BinaryExpressionSyntax division)
    {
        double? quotient = code.ValueOf(division.Left) / code.ValueOf(division.Right);
        if (quotient is { } known && (double.IsInteger(known) || !double.IsFinite(known)))
        {
            return null;
        }

        bool isLostWhole = quotient is > -1 and < 1;
        bool isOfNumbers = !division.DescendantNodes().OfType<IdentifierNameSyntax>().Any();
        bool isPlain = isOfNumbers || (isLostWhole && code.ConstantOf(division) is not null);
        var uses = code.RealUsesOf(division);
        bool isSuspect = isPlain ? uses != RealUses.None || isLostWhole : uses == RealUses.All && !IsShareOfACount(division);
        bool isOnlyShown = quotient is not null && LooksLikeAFormula(division, isLostWhole) && code.IsOnlyPrinted(division);
        if (!isSuspect && !isOnlyShown && !IsKeptForAUnit(code, division))
        {
            return null;
        }

        string effect = quotient is { } exact
            ? $"gives {Notation.Number(Math.Truncate(exact))}, not {Notation.Number(exact)}"
            : "drops its fraction";
        string mended = WholeNumbers.IsDigits(division.Right) ? $"{division.Quote()}.0" : WholeNumbers.MadeReal(division);
        return Slip(division, isError: isPlain && uses == RealUses.All,
            $"{division.Quote()} {effect}, because both sides are whole numbers. Write {mended}.");
    }
}
