using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Editor.Protocol;

// The parts of the Language Server Protocol 3.17 that are used, under its own names.

internal sealed record Position(int Line, int Character)
{
    public static Position Of(SourceText text, int offset)
    {
        var place = text.Lines.GetLinePosition(offset);
        return new Position(place.Line, place.Character);
    }

    /// <summary>A position beyond the end of its line, or of the text, means that end.</summary>
    public int OffsetIn(SourceText text)
    {
        if (Line >= text.Lines.Count)
        {
            return text.Length;
        }

        var line = text.Lines[Math.Max(Line, 0)];
        return line.Start + Math.Clamp(Character, 0, line.Span.Length);
    }
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(SourceText text, TextSpan span) => new(Position.Of(text, span.Start), Position.Of(text, span.End));

    public TextSpan SpanIn(SourceText text) => TextSpan.FromBounds(Start.OffsetIn(text), End.OffsetIn(text));
}

internal sealed record TextDocument(string Uri, int? Version, string? Text);

internal sealed record ContentChange(TextRange? Range, string Text);

internal sealed record DocumentParams(TextDocument TextDocument, ContentChange[]? ContentChanges);

internal sealed record PositionParams(TextDocument TextDocument, Position Position, CompletionContext? Context);

internal sealed record CompletionContext(string? TriggerCharacter);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record LabelDetails(string Detail);

internal enum ItemKind
{
    Text = 1, Method = 2, Variable = 6, Class = 7, Interface = 8, Module = 9, Property = 10, Value = 12, Enum = 13, Keyword = 14,
    EnumMember = 20, Constant = 21, Struct = 22,
}

internal sealed record Item(string Label, ItemKind? Kind = null, string? SortText = null)
{
    public LabelDetails? LabelDetails { get; init; }

    public string? InsertText { get; init; }

    public TextEdit? TextEdit { get; init; }

    public bool? Preselect { get; init; }

    public string? Detail { get; init; }

    public MarkupContent? Documentation { get; init; }

    /// <summary>Its place in the list, by which its description is found later.</summary>
    public int? Data { get; init; }
}

internal sealed record ItemList(IReadOnlyList<Item> Items, bool IsIncomplete = false);

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal sealed record ParameterInformation(string Label, string? Documentation);

internal sealed record SignatureInformation(
    string Label, string? Documentation, ParameterInformation[] Parameters, int ActiveParameter);

internal sealed record SignatureHelp(SignatureInformation[] Signatures, int ActiveSignature, int ActiveParameter);

internal enum Severity
{
    Error = 1, Warning = 2,
}

internal sealed record Problem(TextRange Range, Severity Severity, string Message, string? Code, string Source = "rcplatform");

internal sealed record PublishedProblems(string Uri, int? Version, IReadOnlyList<Problem> Diagnostics);
