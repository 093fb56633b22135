using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>How many of the places that a whole number reaches take it as a real number or a quantity.</summary>
internal enum RealUses
{
    None,
    Some,
    All,
}

/// <summary>Follows whole numbers through a script: what they come to, and where they go.</summary>
internal static class WholeNumbers
{
    /// <summary>A chain of variables is followed this far, which bounds the work.</summary>
    private const int MostSteps = 6;

    /// <summary>The true value of arithmetic on numbers and on variables that never change; else null.</summary>
    public static double? ValueOf(this ScriptCode code, ExpressionSyntax value, int steps = MostSteps)
    {
        switch (value.Bare())
        {
            case LiteralExpressionSyntax literal when literal.IsNumber():
                return Convert.ToDouble(literal.Token.Value, CultureInfo.InvariantCulture);
            case PrefixUnaryExpressionSyntax negative when negative.IsKind(SyntaxKind.UnaryMinusExpression):
                return -code.ValueOf(negative.Operand, steps);
            case IdentifierNameSyntax name when steps > 0 && code.OnlyValueOf(name) is { } declared:
                return code.ValueOf(declared, steps - 1);
            case BinaryExpressionSyntax sum when IsArithmetic(sum)
                && code.ValueOf(sum.Left, steps) is { } left && code.ValueOf(sum.Right, steps) is { } right:
                return sum.Kind() switch
                {
                    SyntaxKind.AddExpression => left + right,
                    SyntaxKind.SubtractExpression => left - right,
                    SyntaxKind.MultiplyExpression => left * right,
                    _ => code.TypeOf(sum).IsWhole() ? Math.Truncate(left / right) : left / right,
                };
            default:
                return null;
        }
    }

    /// <summary>Follows a whole number outwards through arithmetic, and through variables declared with <c>var</c>.</summary>
    public static RealUses RealUsesOf(this ScriptCode code, ExpressionSyntax value, int steps = MostSteps)
    {
        value = value.Whole();
        if (value.CallAround()?.LastName() is nameof(Math.Floor) or nameof(Math.Truncate))
        {
            return RealUses.None;
        }

        if (HasFractions(code.TypeWantedOf(value)))
        {
            return RealUses.All;
        }

        if (Continuation(value) is { } outer && code.TypeOf(outer) is var type)
        {
            return HasFractions(type) ? RealUses.All
                : type.IsWhole() && outer is not CastExpressionSyntax ? code.RealUsesOf(outer, steps)
                : RealUses.None;
        }

        return steps > 0 && VariableOf(code, value) is { } variable ? OfVariable(code, variable, steps - 1) : RealUses.None;
    }

    /// <summary>Whether a whole number, through arithmetic and a variable declared with <c>var</c>, ends only in print.</summary>
    public static bool IsOnlyPrinted(this ScriptCode code, ExpressionSyntax value, int steps = MostSteps)
    {
        value = value.Whole();
        if (value.Parent is BinaryExpressionSyntax outer && IsArithmetic(outer) && code.TypeOf(outer).IsWhole())
        {
            return code.IsOnlyPrinted(outer, steps);
        }

        return steps > 0 && VariableOf(code, value) is { } variable
            ? code.UsesOf(variable).ToList() is [_, ..] uses && uses.TrueForAll(use => code.IsOnlyPrinted(use, steps - 1))
            : code.IsPrinted(value);
    }

    /// <summary>The expression with its first number or variable made real, so that all that follows is real too.</summary>
    public static string MadeReal(BinaryExpressionSyntax product)
    {
        ExpressionSyntax first = product;
        while (first is BinaryExpressionSyntax binary)
        {
            first = binary.Left;
        }

        string text = product.Quote(), start = first.Quote();
        return IsDigits(first) ? $"{start}.0{text[start.Length..]}" : $"1.0 * {text}";
    }

    public static bool IsDigits(SyntaxNode node) => node.IsNumber() && node.ToString().All(char.IsAsciiDigit);

    private static bool HasFractions(ITypeSymbol? type) => type.IsReal() || type.IsQuantity() || type?.Name is nameof(Term);

    private static ISymbol? VariableOf(ScriptCode code, ExpressionSyntax value) =>
        value.Parent?.Parent is VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true } } variable
            ? code.DeclaredBy(variable)
            : null;

    private static bool IsPrinted(this ScriptCode code, ExpressionSyntax use) =>
        use.Parent is InterpolationSyntax || code.TypeWantedOf(use)?.SpecialType is SpecialType.System_Object
        || use.CallAround()?.LastName() is nameof(Console.WriteLine);

    private static bool IsArithmetic(BinaryExpressionSyntax operation) =>
        operation.OperatorToken.Text is "+" or "-" or "*" or "/";

    /// <summary>The expression that carries the value on, or null where it comes to rest.</summary>
    private static ExpressionSyntax? Continuation(ExpressionSyntax value) => value.Parent switch
    {
        BinaryExpressionSyntax sum when IsArithmetic(sum) => sum,
        PrefixUnaryExpressionSyntax or CastExpressionSyntax => (ExpressionSyntax)value.Parent,
        ConditionalExpressionSyntax choice when choice.Condition != value => choice,
        SwitchExpressionArmSyntax { Parent: SwitchExpressionSyntax choice } => choice,
        MemberAccessExpressionSyntax unit => unit,
        AssignmentExpressionSyntax assignment when !assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) => assignment,
        _ when value.CallAround() is { } call && call.LastName() is "Max" or "Min" or "Abs" or "Sqrt" or "Cbrt" or "Pow" => call,
        _ => null,
    };

    /// <summary>Printing a variable says nothing of what it is, so only its other uses count.</summary>
    private static RealUses OfVariable(ScriptCode code, ISymbol variable, int steps)
    {
        var uses = code.UsesOf(variable).Where(use => !code.IsPrinted(use))
            .Select(use => code.RealUsesOf(use, steps)).ToList();
        return uses.TrueForAll(use => use == RealUses.None) ? RealUses.None
            : uses.TrueForAll(use => use == RealUses.All) ? RealUses.All
            : RealUses.Some;
    }
}
