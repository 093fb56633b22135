using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RcPlatform.Editor.Protocol;

namespace RcPlatform.Editor;

/// <summary>The overloads of the call that the caret stands in. Roslyn keeps its own signature help internal.</summary>
internal static class Signatures
{
    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.MinimallyQualifiedFormat
        .RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral);

    public static async Task<SignatureHelp?> AtAsync(Document document, int caret, CancellationToken cancellation)
    {
        var model = (await document.GetSemanticModelAsync(cancellation))!;
        var token = (await model.SyntaxTree.GetRootAsync(cancellation)).FindToken(Math.Max(caret - 1, 0));
        if (token.IsKind(SyntaxKind.EndOfFileToken))
        {
            token = token.GetPreviousToken();
        }

        var list = token.Parent?.AncestorsAndSelf().OfType<ArgumentListSyntax>().FirstOrDefault(each => Holds(each, caret));
        if (list is null)
        {
            return null;
        }

        var overloads = Overloads(list.Parent!, model).OrderBy(method => method.Parameters.Length).ToList();
        if (overloads.Count == 0)
        {
            return null;
        }

        int index = list.Arguments.GetSeparators().Count(comma => comma.SpanStart < caret);
        string? name = list.Arguments.ElementAtOrDefault(index)?.NameColon?.Name.Identifier.ValueText;
        SignatureInformation[] signatures = [.. overloads.Select(method => Describe(method, ParameterAt(method, index, name)))];
        var bound = model.GetSymbolInfo(list.Parent!, cancellation).Symbol?.OriginalDefinition;
        int active = overloads.FindIndex(method => SymbolEqualityComparer.Default.Equals(method.OriginalDefinition, bound));
        if (active < 0)
        {
            active = Math.Max(0, Array.FindIndex(signatures, each => each.ActiveParameter < each.Parameters.Length));
        }

        return new SignatureHelp(signatures, active, signatures[active].ActiveParameter);
    }

    private static bool Holds(ArgumentListSyntax list, int caret) =>
        list.SpanStart < caret && (list.CloseParenToken.IsMissing || caret <= list.CloseParenToken.SpanStart);

    private static IEnumerable<IMethodSymbol> Overloads(SyntaxNode call, SemanticModel model) => call switch
    {
        InvocationExpressionSyntax { Expression: var callee } =>
            model.GetTypeInfo(callee).Type is INamedTypeSymbol { DelegateInvokeMethod: { } invoke }
                ? [invoke]
                : model.GetMemberGroup(callee).OfType<IMethodSymbol>(),
        BaseObjectCreationExpressionSyntax when CreatedType(call, model) is INamedTypeSymbol type =>
            type.InstanceConstructors.Where(constructor => model.IsAccessible(call.SpanStart, constructor)
                && !(type.IsValueType && constructor.Parameters.IsEmpty)),
        _ => [],
    };

    private static ISymbol? CreatedType(SyntaxNode creation, SemanticModel model) =>
        creation is ObjectCreationExpressionSyntax { Type: var type }
            ? model.GetSymbolInfo(type).Symbol
            : model.GetTypeInfo(creation).ConvertedType;

    /// <summary>The number of parameters, if none fits.</summary>
    private static int ParameterAt(IMethodSymbol method, int index, string? name)
    {
        var parameters = method.Parameters;
        if (name is not null)
        {
            return parameters.FirstOrDefault(parameter => parameter.Name == name)?.Ordinal ?? parameters.Length;
        }

        return Math.Min(index, parameters is [.., { IsParams: true }] ? parameters.Length - 1 : parameters.Length);
    }

    private static SignatureInformation Describe(IMethodSymbol method, int activeParameter)
    {
        var docs = new DocComment(method);
        var parameters = method.Parameters.Select(each => new ParameterInformation(each.ToDisplayString(Format), docs.Of(each)));
        return new SignatureInformation(method.ToDisplayString(Format), docs.Summary, [.. parameters], activeParameter);
    }
}
