using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>An operator between values that it cannot join: <c>h > 0</c>, <c>L^2</c>, a force plus a moment.</summary>
internal static class WrongOperands
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        string? advice = (error.Id, error.Node) switch
        {
            ("CS0220", BinaryExpressionSyntax product) => WholeOverflow.Advice(product),
            ("CS0193", { Parent: BinaryExpressionSyntax }) or ("CS0193", { Parent.Parent: BinaryExpressionSyntax }) =>
                "In C# '**' is not a power. Write Pow(x, 2).",
            ("CS0172" or "CS0173", ConditionalExpressionSyntax choice) =>
                Between(error.Code, choice.WhenTrue, "? :", choice.WhenFalse),
            (not ("CS0019" or "CS0034" or "CS9342" or "CS9339"), _) => null,
            _ when CaretAround(error) is { } caret => CaretAsPower.Advice(caret, "Pow"),
            (_, BinaryExpressionSyntax sum) => Between(error.Code, sum.Left, sum.OperatorToken.Text, sum.Right),
            (_, AssignmentExpressionSyntax sum) => Between(error.Code, sum.Left, sum.OperatorToken.Text, sum.Right),
            _ => null,
        };
        return advice is null ? null : error.Say(advice);
    }

    /// <summary>A caret binds last, so <c>a^2 + b^2</c> first fails at <c>2 + b</c>.</summary>
    private static BinaryExpressionSyntax? CaretAround(CompileError error) => error.Node.AncestorsAndSelf()
        .TakeWhile(outer => outer is BinaryExpressionSyntax).Cast<BinaryExpressionSyntax>()
        .FirstOrDefault(outer => outer.IsKind(SyntaxKind.ExclusiveOrExpression));

    private static string? Between(ScriptCode code, ExpressionSyntax left, string sign, ExpressionSyntax right)
    {
        var (first, second) = (code.TypeOf(left), code.TypeOf(right));
        if (sign is "<" or "<=" or ">" or ">=" && first?.SpecialType == SpecialType.System_Boolean
            && left is BinaryExpressionSyntax lower)
        {
            return $"Comparisons cannot be chained. Write {lower.Quote()} && {lower.Right.Quote()} {sign} {right.Quote()}.";
        }

        if (sign is "&" && first?.SpecialType == SpecialType.System_String)
        {
            return "Text is joined with +, not with &.";
        }

        if (first is { TypeKind: TypeKind.Enum } && second?.SpecialType == SpecialType.System_String)
        {
            return $"{left.Quote()} is no text. Compare it with one of: "
                + $"{string.Join(", ", first.GetMembers().OfType<IFieldSymbol>().Select(each => $"{first.Name}.{each.Name}"))}.";
        }

        if (sign is "*" or "/" or "*=" or "/=" || !(first.IsQuantity() || second.IsQuantity()))
        {
            return null;
        }

        if (sign is "+=" or "-=" && first.IsNumber())
        {
            return $"{left.Quote()} was declared as a plain number, and {right.Quote()} is {WrongValues.Kind(second!)}. "
                + $"Give it a unit where it is declared: var {left.Quote()} = 0.{UnitNames.UsualFor(second!.Name) ?? "mm"};";
        }

        if (first.IsNumber() || second.IsNumber())
        {
            var (number, quantity, type) = first.IsNumber() ? (left, right, second) : (right, left, first);
            return $"{quantity.Quote()} is {WrongValues.Kind(type!)}, and {number.Quote()} is a plain number. "
                + WrongValues.GiveAUnit(number, type!);
        }

        return first.IsQuantity() && second.IsQuantity() ? OfQuantities(code, left, sign, right) : null;
    }

    private static string OfQuantities(ScriptCode code, ExpressionSyntax left, string sign, ExpressionSyntax right)
    {
        var (first, second) = (code.TypeOf(left)!, code.TypeOf(right)!);
        if (FormulaDimensions.DimensionOf(first) is { } a && FormulaDimensions.DimensionOf(second) is { } b)
        {
            return $"'{sign}' needs the same dimension on both sides, but {left.Quote()} is {WrongValues.Kind(first)} "
                + $"and {right.Quote()} is {WrongValues.Kind(second)}.{FormulaDimensions.AdviceOn(a, b)}";
        }

        var (formula, typed) = code.IsFormula(left) ? (left, second) : (right, first);
        return $"Beside '{sign}' a formula must name its kind. Write ({typed.Name}){formula.QuoteAsFactor()}.";
    }
}
