using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A value of the wrong kind for its place: no unit, the wrong dimension, or a quantity given to <c>Math</c>.</summary>
internal static class WrongValues
{
    /// <summary>"a moment", "a plain number" or "a Section".</summary>
    public static string Kind(ITypeSymbol type)
    {
        string name = type.Plain()!.Name;
        return type.IsWhole() ? "a whole number"
            : type.IsReal() ? "a plain number"
            : type.SpecialType == SpecialType.System_String ? "text"
            : ("AEIO".Contains(name.FirstOrDefault()) ? "an " : "a ") + (type.IsQuantity() ? InWords(name) : name);
    }

    public static string GiveAUnit(ExpressionSyntax number, ITypeSymbol quantity) =>
        $"Give the number a unit: write {number.QuoteAsFactor()}.{UnitNames.UsualFor(quantity.Plain()!.Name) ?? "mm"}, "
        + "or the unit that you mean.";

    public static HostDiagnostic? Explain(CompileError error)
    {
        if (error.Id is "CS0411" && error.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } generic)
        {
            return OfFunction(error.Code, generic) is { } remedy ? error.Say(remedy) : null;
        }

        if (error is not { Id: "CS1503" or "CS0029" or "CS0266" or "CS0428", Node: ExpressionSyntax value })
        {
            return null;
        }

        string? advice = (value.CallAround() is { } call ? OfFunction(error.Code, call) : null) ?? OfValue(error.Code, value);
        return advice is null ? null : error.Say(advice);
    }

    private static string InWords(string name) =>
        string.Concat(name.Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"))
            .TrimStart();

    private static string? OfFunction(ScriptCode code, InvocationExpressionSyntax call)
    {
        var values = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToList();
        if (values.Find(value => code.TypeOf(value).IsQuantity()) is not { } quantity)
        {
            return null;
        }

        var type = code.TypeOf(quantity)!;
        string name = call.LastName(), unit = UnitNames.UsualFor(type.Name) ?? "mm", factor = quantity.QuoteAsFactor();
        var number = name is "Min" or "Max" ? values.Find(value => code.TypeOf(value).IsNumber()) : null;
        if (!code.CandidatesOf(call).Any(method => method.IsOfMath()))
        {
            return number is null ? null : GiveAUnit(number, type);
        }

        var mended = values.Select(value => value == number ? $"{value.QuoteAsFactor()}.{unit}" : value.Quote());
        return $"Math.{name} takes plain numbers, and {quantity.Quote()} is {Kind(type)}. " + name switch
        {
            "Min" or "Max" or "Abs" or "Sqrt" or "Cbrt" or "Pow" =>
                $"Write {name}({string.Join(", ", mended)}), with no 'Math.'.",
            "Sin" or "Cos" or "Tan" when type.Name == nameof(Angle) => $"Write {factor}.{name}.",
            "Round" or "Floor" or "Ceiling" => $"Write Math.{name}({factor} / 1.{unit}).{unit}.",
            _ => $"Divide it by its unit: {factor} / 1.{unit}.",
        };
    }

    private static string? OfValue(ScriptCode code, ExpressionSyntax value)
    {
        if (code.TypeOf(value) is not { } given)
        {
            return code.CandidatesOf(value).Any(method => method.Parameters.IsEmpty)
                ? $"Brackets are missing. Write {value}()."
                : null;
        }

        if (Wanted(code, value) is not { TypeKind: not TypeKind.Error } wanted || wanted.Name.Length == 0
            || given.Name.Length == 0)
        {
            return null;
        }

        string fault = $"{value.Quote()} is {Kind(given)}, but {Kind(wanted)} is needed here.";
        return (given, wanted) switch
        {
            _ when wanted.IsQuantity() && given.IsNumber() => $"{fault} {GiveAUnit(value, wanted)}",
            _ when wanted.IsQuantity() && given.IsQuantity() => $"{fault} Check the formula, and the unit: "
                + $"{Kind(wanted)} is written as in 10.{UnitNames.UsualFor(wanted.Plain()!.Name)}.",
            _ when wanted.IsNumber() && given.IsQuantity() && UnitNames.UsualFor(given.Name) is { } unit =>
                $"{fault} Declare a variable for it with 'var', or take its number: {value.QuoteAsFactor()} / 1.{unit}.",
            _ when wanted.IsWhole() && given.IsReal() =>
                $"{fault} A variable holds fractions if it starts as 25.0. Or round: (int)Math.Ceiling({value.Quote()}).",
            ({ Name: nameof(Moment) or nameof(Force) }, { Name: nameof(Forces) }) =>
                $"{fault} Write new Forces({(given.Name == nameof(Force) ? "N" : "Mx")}: {value.Quote()}).",
            (_, { SpecialType: SpecialType.System_Boolean }) when value is AssignmentExpressionSyntax =>
                "One '=' assigns. To compare, write '=='.",
            _ when wanted.IsOurs() || given.IsOurs() => fault,
            _ => null,
        };
    }

    /// <summary>Of a call's overloads, the one that takes most of its other arguments says what this one should be.</summary>
    private static ITypeSymbol? Wanted(ScriptCode code, ExpressionSyntax value)
    {
        var model = code.ModelOf(value);
        if (value.Whole().Parent is not ArgumentSyntax { Parent: ArgumentListSyntax { Parent: { } call } list } argument)
        {
            return code.TypeWantedOf(value) is var wanted && !SymbolEqualityComparer.Default.Equals(wanted, code.TypeOf(value))
                ? wanted
                : value.Parent is AssignmentExpressionSyntax assignment ? code.TypeOf(assignment.Left) : null;
        }

        ITypeSymbol? TypeFor(IMethodSymbol method, ArgumentSyntax each) => (each.NameColon is { } named
            ? method.Parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText)
            : method.Parameters.ElementAtOrDefault(list.Arguments.IndexOf(each)))?.Type;
        bool Fits(IMethodSymbol method, ArgumentSyntax each) =>
            TypeFor(method, each) is { } type && model.ClassifyConversion(each.Expression, type).IsImplicit;

        var best = code.CandidatesOf(call)
            .Where(method => list.Arguments.All(each => TypeFor(method, each) is not null) && !Fits(method, argument)
                && method.Parameters.Count(parameter => !parameter.IsOptional) <= list.Arguments.Count)
            .OrderBy(method => method.IsImplicitlyDeclared).MaxBy(method => list.Arguments.Count(each => Fits(method, each)));
        return best is null ? null : TypeFor(best, argument);
    }
}
