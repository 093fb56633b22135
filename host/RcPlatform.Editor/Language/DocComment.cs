using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace RcPlatform.Editor;

/// <summary>A method's XML documentation, as plain text.</summary>
internal sealed class DocComment(IMethodSymbol method)
{
    private readonly XElement? _comment = Parse((method.ReducedFrom ?? method).OriginalDefinition);

    /// <summary>A check's constructor seldom has a summary of its own, and its class then says what it does.</summary>
    public string? Summary =>
        SummaryIn(_comment) ?? (method.MethodKind == MethodKind.Constructor ? SummaryIn(Parse(method.ContainingType)) : null);

    public string? Of(IParameterSymbol parameter) =>
        TextOf(_comment?.Descendants("param").FirstOrDefault(element => element.Attribute("name")?.Value == parameter.Name));

    private static string? SummaryIn(XElement? comment) => TextOf(comment?.Descendants("summary").FirstOrDefault());

    private static XElement? Parse(ISymbol symbol)
    {
        try
        {
            return XElement.Parse($"<comment>{symbol.GetDocumentationCommentXml()}</comment>", LoadOptions.PreserveWhitespace);
        }
        catch (XmlException)
        {
            // A damaged comment is no reason to withhold the signature.
            return null;
        }
    }

    private static string? TextOf(XElement? element) =>
        element is null ? null : OnOneLine(string.Concat(element.DescendantNodes().Select(Words)));

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));

    private static string Words(XNode node) => node switch
    {
        XText text => text.Value,

        // A reference, such as <see cref="M:RcPlatform.Bars.Top(…)"/> or <paramref name="count"/>, gives its last name.
        XElement { IsEmpty: true, FirstAttribute.Value: var target } => target.Split('(', '`')[0].Split('.', ':')[^1],
        _ => "",
    };
}
