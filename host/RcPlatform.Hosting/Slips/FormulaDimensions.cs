using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcPlatform.HandFormulas;

namespace RcPlatform.Hosting;

/// <summary>Works out the dimensions of a script's formulas from its text, as a checker would.</summary>
internal static class FormulaDimensions
{
    /// <summary>Whether the compiler leaves the expression's dimension to be found when it runs.</summary>
    public static bool IsFormula(this ScriptCode code, ExpressionSyntax value) =>
        code.TypeOf(value) is { Name: nameof(Quantity) } type && type.IsOurs();

    public static bool IsFunctionName(string name) =>
        name is nameof(QuantityMath.Sqrt) or nameof(QuantityMath.Cbrt) or nameof(QuantityMath.Pow)
            or nameof(QuantityMath.Abs) or nameof(QuantityMath.Min) or nameof(QuantityMath.Max);

    public static Dimension? DimensionOf(ITypeSymbol? type)
    {
        if (type.IsNumber())
        {
            return Dimension.None;
        }

        var kind = type.Plain() is { } plain && plain.IsOurs() ? typeof(Quantity).Assembly.GetType($"{plain}") : null;
        return kind is null ? null : Dimension.Of(kind);
    }

    /// <summary>Null where only a run can tell, and for a formula that disagrees with itself.</summary>
    public static Dimension? DimensionOf(this ScriptCode code, ExpressionSyntax value)
    {
        if (!code.IsFormula(value))
        {
            return DimensionOf(code.TypeOf(value));
        }

        return value.Bare() switch
        {
            BinaryExpressionSyntax product when product.IsKind(SyntaxKind.MultiplyExpression) =>
                code.DimensionOf(product.Left) * code.DimensionOf(product.Right),
            BinaryExpressionSyntax quotient when quotient.IsKind(SyntaxKind.DivideExpression) =>
                code.DimensionOf(quotient.Left) / code.DimensionOf(quotient.Right),
            PrefixUnaryExpressionSyntax signed => code.DimensionOf(signed.Operand),
            IdentifierNameSyntax name when code.OnlyValueOf(name) is { } given => code.DimensionOf(given),
            var alike when code.LikeTermsOf(alike) is [_, ..] terms =>
                terms.Select(code.DimensionOf).Distinct().ToList() is [var only] ? only : null,
            InvocationExpressionSyntax call => code.DimensionOfCall(call),
            _ => null,
        };
    }

    /// <summary>The operands of a sum, a comparison, Min or Max, but for a plain zero, which is like anything.</summary>
    public static List<ExpressionSyntax> LikeTermsOf(this ScriptCode code, ExpressionSyntax value)
    {
        IEnumerable<ExpressionSyntax> terms = value switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "<" or "<=" or ">" or ">=" or "==" or "!=" } pair =>
                [pair.Left, pair.Right],
            InvocationExpressionSyntax call when code.FunctionOf(call) is nameof(QuantityMath.Min) or nameof(QuantityMath.Max) =>
                call.ArgumentList.Arguments.Select(argument => argument.Expression),
            _ => [],
        };
        return [.. terms.Where(term => code.NumberOf(term) != 0)];
    }

    /// <summary>A sentence, after a space, on the usual cause where two dimensions should agree and do not; or nothing.</summary>
    public static string AdviceOn(Dimension a, Dimension b)
    {
        if (!new[] { a.ForcePower, a.LengthPower, b.ForcePower, b.LengthPower }.All(double.IsInteger))
        {
            return " Under the root or power of an empirical formula, divide by the unit: Sqrt(fck / 1.MPa).";
        }

        var (stiffness, stress) = (Dimension.Of(typeof(Stiffness)), Dimension.Of(typeof(Stress)));
        bool isKNm2ForAnAreaLoad = (a == stiffness && b == stress) || (a == stress && b == stiffness);
        return isKNm2ForAnAreaLoad ? " The unit kNm2 is kN·m². For kN/m² write kNperM2." : "";
    }

    private static Dimension? DimensionOfCall(this ScriptCode code, InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments;
        var first = arguments.FirstOrDefault()?.Expression ?? (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        if (first is null || arguments.Any(argument => argument.NameColon is not null))
        {
            return null;
        }

        double? exponent = code.FunctionOf(call) switch
        {
            nameof(QuantityMath.Abs) => 1,
            nameof(QuantityMath.Sqrt) => 1.0 / 2,
            nameof(QuantityMath.Cbrt) => 1.0 / 3,
            nameof(QuantityMath.Pow) => code.NumberOf(arguments[1].Expression),
            _ => null,
        };
        return exponent is { } known ? code.DimensionOf(first)?.Pow(known) : null;
    }

    private static string? FunctionOf(this ScriptCode code, InvocationExpressionSyntax call) =>
        IsFunctionName(call.LastName()) && code.SymbolOf(call) is { } function && function.IsOurs()
        && function.ContainingType.Name is nameof(QuantityMath) or nameof(Quantity)
            ? function.Name
            : null;

    private static double? NumberOf(this ScriptCode code, ExpressionSyntax value)
    {
        var written = value.Bare() is IdentifierNameSyntax name ? code.OnlyValueOf(name) ?? value : value;
        return code.TypeOf(written).IsNumber() && code.ConstantOf(written) is { } constant
            ? Convert.ToDouble(constant, CultureInfo.InvariantCulture)
            : null;
    }
}
