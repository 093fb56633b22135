using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FindSymbols;
using Microsoft.CodeAnalysis.QuickInfo;
using RcPlatform.Editor.Protocol;

namespace RcPlatform.Editor;

/// <summary>The declaration and the documentation of the name under the pointer.</summary>
internal static partial class Hovers
{
    public static async Task<Hover?> AtAsync(Document document, int offset, CancellationToken cancellation)
    {
        var info = await QuickInfoService.GetService(document)!.GetQuickInfoAsync(document, offset, cancellation);
        if (info is null || info.Sections.IsEmpty)
        {
            return null;
        }

        var paragraphs = info.Sections.Select(section => section.Kind == QuickInfoSectionKinds.Description
            ? $"```csharp\n{section.Text}\n```"
            : Escape(section.Text)).ToList();
        if (!info.Sections.Any(section => section.Kind == QuickInfoSectionKinds.DocumentationComments)
            && await SymbolFinder.FindSymbolAtPositionAsync(document, offset, cancellation) is IMethodSymbol method
            && new DocComment(method).Summary is { } summary)
        {
            paragraphs.Add(Escape(summary));
        }

        var range = TextRange.Of(await document.GetTextAsync(cancellation), info.Span);
        return new Hover(new MarkupContent(string.Join("\n\n", paragraphs)), range);
    }

    private static string Escape(string text) => MarkdownSign().Replace(text.Trim(), @"\$0");

    [GeneratedRegex(@"[\\`*_<>\[\]#|~&]")]
    private static partial Regex MarkdownSign();
}
