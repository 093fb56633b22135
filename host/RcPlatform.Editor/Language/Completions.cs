using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Tags;
using RcPlatform.Editor.Protocol;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>What may be written at one place in a script, the likeliest kinds first.</summary>
internal sealed class Completions
{
    public static readonly Completions None = new([]);

    private static readonly string[] MembersOfEverything = ["Equals", "GetHashCode", "GetType", "ReferenceEquals", "ToString"];

    private readonly Document? _document;
    private readonly IReadOnlyList<CompletionItem> _found;

    private Completions(IReadOnlyList<Item> items, Document? document = null, IReadOnlyList<CompletionItem>? found = null) =>
        (Items, _document, _found) = (items, document, found ?? []);

    public IReadOnlyList<Item> Items { get; }

    public static async Task<Completions> AtAsync(
        Document document, int caret, IEnumerable<Plugin> plugins, CancellationToken cancellation)
    {
        var root = (await document.GetSyntaxRootAsync(cancellation))!;
        if (ClassNames.StringAt(root, caret) is { } literal)
        {
            var range = TextRange.Of(await document.GetTextAsync(cancellation), ClassNames.SpanToReplace(literal, caret));
            var names = ClassNames.For(literal, (await document.GetSemanticModelAsync(cancellation))!, plugins);
            return new([.. names.Select((entry, index) => new Item(entry.Name, ItemKind.Value, SortText(0, index))
            {
                Detail = entry.Title,
                TextEdit = new TextEdit(range, entry.Name),
            })]);
        }

        // Always as if asked for: told of a typed dot, Roslyn offers nothing after "300.".
        var list = await CompletionService.GetService(document)!
            .GetCompletionsAsync(document, caret, CompletionTrigger.Invoke, cancellationToken: cancellation);
        var items = list.ItemsList.Select(ToItem).OrderBy(item => item.SortText, StringComparer.Ordinal);
        return new([.. items], document, list.ItemsList);
    }

    /// <summary>Adds the declaration and the documentation, which are too costly to send for a whole list.</summary>
    public async Task<Item> DescribeAsync(Item item, CancellationToken cancellation)
    {
        if (_found.ElementAtOrDefault(item.Data ?? -1) is not { } found || found.DisplayText != item.Label)
        {
            return item;
        }

        var description = await CompletionService.GetService(_document)!.GetDescriptionAsync(_document!, found, cancellation);
        string[] parts = (description?.Text ?? "").ReplaceLineEndings("\n").Split('\n', 2);
        return item with { Detail = parts[0], Documentation = parts is [_, var text] ? new(text, "plaintext") : null };
    }

    private static Item ToItem(CompletionItem found, int index)
    {
        var kind = KindOf(found);
        bool isNamedArgument = found.DisplayTextSuffix == ":";
        return new Item(found.DisplayText, kind, SortText(isNamedArgument ? 0 : Rank(found, kind), index))
        {
            LabelDetails = found.DisplayTextSuffix.Length > 0 ? new LabelDetails(found.DisplayTextSuffix) : null,
            InsertText = isNamedArgument ? $"{found.DisplayText}: " : null,
            Preselect = found.Rules.MatchPriority >= MatchPriority.Preselect ? true : null,
            Data = index,
        };
    }

    private static string SortText(int rank, int index) => string.Create(CultureInfo.InvariantCulture, $"{rank}{index:0000}");

    private static int Rank(CompletionItem found, ItemKind kind) => kind switch
    {
        ItemKind.Variable or ItemKind.Property or ItemKind.EnumMember or ItemKind.Constant => 1,
        ItemKind.Method => MembersOfEverything.Contains(found.DisplayText) ? 5 : 2,
        ItemKind.Keyword => 3,
        _ => 4,
    };

    private static ItemKind KindOf(CompletionItem found) => found.Tags.FirstOrDefault() switch
    {
        WellKnownTags.Method or WellKnownTags.ExtensionMethod => ItemKind.Method,
        WellKnownTags.Field or WellKnownTags.Local or WellKnownTags.Parameter or WellKnownTags.RangeVariable => ItemKind.Variable,
        WellKnownTags.Class or WellKnownTags.Delegate => ItemKind.Class,
        WellKnownTags.Interface => ItemKind.Interface,
        WellKnownTags.Namespace => ItemKind.Module,
        WellKnownTags.Property => ItemKind.Property,
        WellKnownTags.Enum => ItemKind.Enum,
        WellKnownTags.Keyword => ItemKind.Keyword,
        WellKnownTags.EnumMember => ItemKind.EnumMember,
        WellKnownTags.Constant => ItemKind.Constant,
        WellKnownTags.Structure => ItemKind.Struct,
        _ => ItemKind.Text,
    };
}
