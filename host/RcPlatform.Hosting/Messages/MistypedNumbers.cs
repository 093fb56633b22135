using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>Numbers that parse as something else: <c>250,5.kNm</c>, <c>6m</c> and <c>30.kN/m</c>.</summary>
internal static class MistypedNumbers
{
    public static HostDiagnostic? Explain(CompileError error) =>
        Comma(error) ?? Metres(error) ?? CompoundUnit(error) ?? Product(error);

    private static HostDiagnostic? Comma(CompileError error)
    {
        var around = error.Node.AncestorsAndSelf().TakeWhile(outer => outer is not (StatementSyntax or MemberDeclarationSyntax));
        var lists = around.SelectMany(outer => outer.ChildNodes().Append(outer))
            .Where(node => node is ArgumentListSyntax or TupleExpressionSyntax or CollectionExpressionSyntax
                or InitializerExpressionSyntax);
        var comma = lists.SelectMany(list => DecimalComma.In(list).Where(comma => !MayBeACount(error.Code, list, comma)))
            .FirstOrDefault();
        bool isOfAName = error.Id is "CS0103" or "CS0246" or "CS1061" or "CS0117";
        return comma == default || isOfAName ? null : error.Say(comma.GetPreviousToken().Span, DecimalComma.Advice(comma));
    }

    /// <summary><c>Bars.Bottom(4,20.mm, …)</c> has a count and a diameter.</summary>
    private static bool MayBeACount(ScriptCode code, SyntaxNode list, SyntaxToken comma)
    {
        if (list is not ArgumentListSyntax { Parent: { } call } arguments)
        {
            return false;
        }

        int index = arguments.Arguments.GetSeparators().ToList().IndexOf(comma);
        return code.SymbolOf(call) is not null || (arguments.Arguments[index].NameColon is null
            && code.CandidatesOf(call).Any(method => method.Parameters.ElementAtOrDefault(index)?.Type.IsWhole() == true));
    }

    /// <summary><c>6m</c> is a decimal, which fails only where it is used, perhaps many lines on.</summary>
    private static HostDiagnostic? Metres(CompileError error)
    {
        var used = error.Node.Parent is MemberAccessExpressionSyntax or InvocationExpressionSyntax
            ? error.Node.Parent
            : error.Node;
        return used is ExpressionSyntax && DecimalIn(error.Code, used) is { Token.Text: var text } literal
            ? error.Say(literal, $"{text} is a kind of number in C#, and no length. For metres write {text[..^1]}.m.")
            : null;
    }

    private static LiteralExpressionSyntax? DecimalIn(ScriptCode code, SyntaxNode value) => value.DescendantNodesAndSelf()
        .Select(part => part switch
        {
            LiteralExpressionSyntax { Token: { Value: decimal, Text: [.., 'm'] } } literal => literal,
            IdentifierNameSyntax name when code.TypeOf(name)?.SpecialType == SpecialType.System_Decimal
                && code.OnlyValueOf(name) is { } declared => DecimalIn(code, declared),
            _ => null,
        })
        .FirstOrDefault(literal => literal is not null);

    private static HostDiagnostic? CompoundUnit(CompileError error)
    {
        if (error is not { Id: "CS0103" or "CS1061" or "CS1929" or "CS9286", Name.Identifier: var second })
        {
            return null;
        }

        var sign = second.GetPreviousToken();
        return sign.GetPreviousToken().Parent?.Parent is MemberAccessExpressionSyntax first
            && error.Code.TypeOf(first.Expression).IsNumber() && sign.Text is "/" or "*" or "." or "-"
            && UnitNames.Of($"{first.Name}{sign}{second}") is { } unit
                ? error.Say(first, $"A unit is one word. Write {first.Expression.Quote()}.{unit}.")
                : null;
    }

    /// <summary><c>2(b + h)</c> parses as a call.</summary>
    private static HostDiagnostic? Product(CompileError error) =>
        error.Id is "CS0149"
        && error.Node.FirstAncestorOrSelf<InvocationExpressionSyntax>() is { ArgumentList.Arguments.Count: 1 } call
            ? error.Say($"A product needs its sign. Write {call.Expression.Quote()} * {call.ArgumentList.Quote()}.")
            : null;
}
