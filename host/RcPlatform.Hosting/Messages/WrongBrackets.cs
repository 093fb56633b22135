using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Round brackets call a function, square ones pick from a list, and angled ones name a kind.</summary>
internal static class WrongBrackets
{
    public static HostDiagnostic? Explain(CompileError error)
    {
        var call = error.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>();
        string? advice = (error.Id, error.Node) switch
        {
            ("CS1955", _) when call is not null => OfValueThatIsCalled(error.Code, call),
            ("CS0021", ElementAccessExpressionSyntax item) when error.Code.CandidatesOf(item.Expression).Any() =>
                $"A function takes round brackets. Write {item.Expression.Quote()}({item.ArgumentList.Arguments}).",
            ("CS1656", { Parent: AssignmentExpressionSyntax set }) when error.Code.CandidatesOf(set.Left).Any() =>
                $"{set.Left.LastName()} is a function. Write {set.Left.Quote()}({set.Right.Quote()});",
            ("CS0019", BinaryExpressionSyntax sum) when sum.ChildNodes().OfType<CollectionExpressionSyntax>().Any() =>
                "Square brackets make a list. A formula takes only round ones.",
            ("CS9174", CollectionExpressionSyntax list) =>
                $"One value is needed here, not a list. Go through it: foreach (var each in new[] {{ {list.Elements} }}) {{ … }}",
            ("CS0411" or "CS0315", _) when call is { ArgumentList.Arguments: [var symbol] }
                && call.Expression is MemberAccessExpressionSyntax { Expression: var result } && call.LastName() is "Get"
                && error.Code.TypeOf(result)?.Name is nameof(CheckResult) =>
                $"Get names the kind of quantity, as in Get<Length>({symbol}) or Get<Moment>({symbol}). "
                + $"For the plain number write {result.Quote()}[{symbol}].Value.",
            _ => null,
        };
        return advice is null ? null : error.Say(advice);
    }

    private static string? OfValueThatIsCalled(ScriptCode code, InvocationExpressionSyntax call)
    {
        var symbol = code.ModelOf(call).GetSymbolInfo(call.Expression).CandidateSymbols.FirstOrDefault();
        var type = (symbol as IFieldSymbol)?.Type ?? (symbol as IPropertySymbol)?.Type;
        string name = call.Expression.Quote();
        return call.ArgumentList.Arguments switch
        {
            _ when type is null => null,
            [] => $"{name} is a value, and takes no brackets. Remove the ().",
            [var one] when type.IsNumber() || type.IsQuantity() => $"A product needs its sign. Write {name} * ({one.Quote()}).",
            [var one] when call.Parent is ExpressionStatementSyntax => $"{name} is no function. Write {name} = {one.Quote()};",
            [var one] => $"A list takes square brackets, and counts from 0. Write {name}[{one.Quote()}].",
            _ => null,
        };
    }
}
