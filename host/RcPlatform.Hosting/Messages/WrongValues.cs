using Microsoft.CodeAnalysis;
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

    public static string GiveAUnit(ExpressionSyntax number, ITypeSymbol quantity)
    {
        string factor = number.QuoteAsFactor(), unit = UnitNames.UsualFor(quantity.Plain()!.Name) ?? "mm";
        string rival = UnitNames.RivalOf(unit) is { } other ? $" or {factor}.{other}" : "";
        return $"Give the number a unit: write {factor}.{unit}{rival}, or the unit that you mean.";
    }

    public static HostDiagnostic? Explain(CompileError error)
    {
        if (error.Id is "CS0411" && error.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } generic)
        {
            return OfFunction(error.Code, generic) is { } remedy ? error.Say(remedy) : null;
        }

        if (error.Id is "CS0121" && error.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { } rounding
            && rounding.LastName() is "Ceiling" or "Floor" or "Round"
            && rounding.ArgumentList.Arguments is [{ Expression: BinaryExpressionSyntax quotient }, ..])
        {
            return error.Say($"{quotient.Quote()} has no fraction left to round, because both sides are whole numbers. "
                + $"Write {WholeNumbers.MadeReal(quotient)}.");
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
            return number is not null ? GiveAUnit(number, type)
                : name is "Min" or "Max" && call.Expression is MemberAccessExpressionSyntax && values.Count > 1
                    ? $"Write {name}{call.ArgumentList.Quote()}, with nothing before it."
                : null;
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

        if (code.WantedInPlaceOf(value) is not { TypeKind: not TypeKind.Error } wanted || wanted.Name.Length == 0
            || given.Name.Length == 0)
        {
            return null;
        }

        if (wanted is INamedTypeSymbol { Name: "Func", TypeArguments: [{ Name: nameof(String) }, { Name: nameof(Section) }] })
        {
            return "A function from a member's name to its section is needed here. "
                + $"Write member => {value.Quote()}{(given.Name is nameof(Section) ? "" : "[member]")}.";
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
                $"{fault} Round it up: (int)Math.Ceiling({value.Quote()})."
                + (value.Parent is ArgumentSyntax ? "" : " Or let the variable hold fractions: declare it as a double."),
            ({ Name: nameof(Moment) or nameof(Force) }, { Name: nameof(Forces) }) =>
                $"{fault} Write new Forces({(given.Name == nameof(Force) ? "N" : "Mx")}: {value.Quote()}).",
            (_, { SpecialType: SpecialType.System_Boolean }) when value is AssignmentExpressionSyntax =>
                "One '=' assigns. To compare, write '=='.",
            _ when wanted.IsOurs() || given.IsOurs() => fault + Bridge(value, given, wanted),
            _ => null,
        };
    }

    /// <summary>What leads from a value that is no number to the kind that is needed, after a space; or nothing.</summary>
    private static string Bridge(ExpressionSyntax value, ITypeSymbol given, ITypeSymbol wanted)
    {
        string text = value.Quote(), word = text.Trim('"');
        var part = given.GetMembers().OfType<IPropertySymbol>().FirstOrDefault(member =>
            member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
            && SymbolEqualityComparer.Default.Equals(member.Type, wanted));
        return wanted.SpecialType == SpecialType.System_String ? $" Write $\"{{{text}}}\"."
            : text != word && wanted.GetMembers(word).Any(member => member.IsStatic) ? $" Write {wanted.Name}.{word}."
            : part is not null && given.IsOurs() ? $" Write {text}.{part.Name}."
            : "";
    }
}
