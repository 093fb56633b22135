using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>The names that fit inside <c>Ec2.Concrete("…")</c>: those in the catalogues of what the call returns.</summary>
internal static class ClassNames
{
    /// <summary>The string that the caret stands in, if any.</summary>
    public static SyntaxToken? StringAt(SyntaxNode root, int caret)
    {
        var token = root.FindToken(Math.Max(caret - 1, 0));
        bool isInside = token.IsKind(SyntaxKind.StringLiteralToken) && ContentOf(token).IntersectsWith(caret);
        return isInside ? token : null;
    }

    /// <summary>What a name replaces. A string that is not closed yet runs to the line's end, and that part must stay.</summary>
    public static TextSpan SpanToReplace(SyntaxToken literal, int caret) =>
        IsClosed(literal) ? ContentOf(literal) : TextSpan.FromBounds(ContentOf(literal).Start, caret);

    public static IEnumerable<(string Name, string Title)> For(
        SyntaxToken literal, SemanticModel model, IEnumerable<Plugin> plugins)
    {
        if (literal.Parent?.Parent is not ArgumentSyntax { Parent: BaseArgumentListSyntax list } argument)
        {
            return [];
        }

        var entryTypes = EntryTypes(list, argument, model).Select(type => type.ToDisplayString()).ToList();
        return plugins.SelectMany(plugin => plugin.Catalogues)
            .Where(property => property.PropertyType.GenericTypeArguments.Any(type => entryTypes.Contains(type.FullName!)))
            .Select(property => property.GetValue(null)).OfType<ICatalogue>()
            .SelectMany(catalogue => catalogue.Names.Select(name => (Name: name, catalogue.Title)))
            .DistinctBy(entry => entry.Name);
    }

    private static IEnumerable<ITypeSymbol> EntryTypes(BaseArgumentListSyntax list, ArgumentSyntax argument, SemanticModel model)
    {
        bool TakesTheName(IMethodSymbol method) =>
            method is { IsStatic: true, Parameters: [{ Type.SpecialType: SpecialType.System_String } first, ..] }
            && (argument.NameColon is { } named ? named.Name.Identifier.ValueText == first.Name : list.Arguments[0] == argument);

        return list.Parent switch
        {
            InvocationExpressionSyntax call =>
                model.GetMemberGroup(call.Expression).OfType<IMethodSymbol>().Where(TakesTheName).Select(each => each.ReturnType),
            ElementAccessExpressionSyntax access
                when model.GetTypeInfo(access.Expression).Type is INamedTypeSymbol { Name: nameof(Catalogue<>) } catalogue =>
                catalogue.TypeArguments,
            _ => [],
        };
    }

    private static bool IsClosed(SyntaxToken literal) => literal.Text.IndexOf('"') < literal.Text.LastIndexOf('"');

    private static TextSpan ContentOf(SyntaxToken literal) =>
        TextSpan.FromBounds(literal.SpanStart + literal.Text.IndexOf('"') + 1, literal.Span.End - (IsClosed(literal) ? 1 : 0));
}
