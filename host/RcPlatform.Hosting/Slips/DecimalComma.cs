using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary><c>[1,35, 1,5]</c> is four numbers, and <c>double.Parse("1,35")</c> is 135.</summary>
internal sealed class DecimalComma() : SlipRule(SlipIds.DecimalComma)
{
    /// <summary>The commas of a list that stand between digits, as in <c>1,35</c> but not in <c>1,2,3</c>.</summary>
    public static IEnumerable<SyntaxToken> In(SyntaxNode list) => CommasOf(list).Where(comma => IsBetweenDigits(comma)
        && !IsBetweenDigits(comma.GetPreviousToken().GetPreviousToken())
        && !IsBetweenDigits(comma.GetNextToken().GetNextToken()));

    public static string Advice(SyntaxToken comma) => Advice(
        comma.GetPreviousToken().Text, comma.GetNextToken().Text,
        comma.GetNextToken().Parent?.Parent is MemberAccessExpressionSyntax unit ? $".{unit.Name}" : "");

    public static string Advice(string whole, string fraction, string unit)
    {
        string thousands = fraction.Length == 3 && whole != "0"
            ? $", or {whole}{fraction}{unit} if the comma marks thousands"
            : "";
        return $"{whole},{fraction} is two values: a number has a decimal point, not a comma. "
            + $"Write {whole}.{fraction}{unit}{thousands}.";
    }

    protected override IEnumerable<HostDiagnostic> Find(ScriptCode code)
    {
        foreach (var list in code.All<SyntaxNode>().Where(IsList))
        {
            if (In(list).ToList() is [var comma, ..] && IsSuspect(code, list, comma))
            {
                yield return Warning(comma.GetPreviousToken().Parent!, Advice(comma));
            }
        }

        foreach (var text in code.All<LiteralExpressionSyntax>())
        {
            if (text.Token.Value is string number && text.CallAround() is { ArgumentList.Arguments.Count: 1 } call
                && call.LastName() is "Parse" or "ToDouble" && number.Split(',') is [_, { Length: not 3 }]
                && code.TypeOf(call).IsReal())
            {
                yield return Warning(text, $"A comma in a number is passed over. Write \"{number.Replace(',', '.')}\".");
            }
        }
    }

    private static bool IsList(SyntaxNode node) => node is CollectionExpressionSyntax or ArgumentListSyntax
        || node.Kind() is SyntaxKind.ArrayInitializerExpression or SyntaxKind.CollectionInitializerExpression;

    private static List<SyntaxToken> CommasOf(SyntaxNode list) =>
        [.. list.ChildTokens().Where(token => token.IsKind(SyntaxKind.CommaToken))];

    private static bool IsBetweenDigits(SyntaxToken comma)
    {
        static bool IsDigits(SyntaxToken token) => token.Text.Length > 0 && token.Text.All(char.IsAsciiDigit);

        return comma.IsKind(SyntaxKind.CommaToken) && !comma.HasTrailingTrivia && IsDigits(comma.GetNextToken())
            && comma.GetPreviousToken() is { HasTrailingTrivia: false } before && IsDigits(before);
    }

    /// <summary>Someone who types no space after any comma means nothing by leaving one out.</summary>
    private static bool IsSuspect(ScriptCode code, SyntaxNode list, SyntaxToken comma)
    {
        var (whole, fraction) = (comma.GetPreviousToken(), comma.GetNextToken());
        var others = CommasOf(list).FindAll(other => other != comma);
        bool isSpacedElsewhere = others.Exists(other => other.HasTrailingTrivia);
        if (list is ArgumentListSyntax)
        {
            return isSpacedElsewhere && code.TypeWantedOf(whole.Parent!).IsReal()
                && code.SymbolOf(list.Parent!) is IMethodSymbol { Parameters: [.., { IsParams: true }] };
        }

        bool isOfReals = code.TypeWantedOf(whole.Parent!).IsReal();
        bool isLikeAFactor = whole.Text is "0" or "1" && fraction.Value is int and >= 5;
        return fraction.Text is ['0', _, ..] || (isOfReals && others.Count == 0 && isLikeAFactor)
            || (isSpacedElsewhere && (isOfReals || In(list).Any(each => each.GetPreviousToken().Text is "0" or "1")));
    }
}
