using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using RcPlatform.Editor.Protocol;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>One version of a script in an editor. It is compiled when first asked about, and never run.</summary>
internal sealed class OpenScript
{
    private readonly Lazy<Document> _document;
    private readonly LiveHost _host;

    public OpenScript(string uri, int? version, SourceText text, LiveHost host)
    {
        (Uri, Version, Text, _host) = (uri, version, text, host);
        _document = new(() => ScriptDocument.Of(Compile(CancellationToken.None), text));
    }

    public string Uri { get; }

    public int? Version { get; }

    public SourceText Text { get; }

    public Document Document => _document.Value;

    public IEnumerable<string> PackageLines => Text.Lines.Select(line => line.ToString()).Where(NamesAPackage);

    public OpenScript With(int? version, IEnumerable<ContentChange> changes) => new(
        Uri, version,
        changes.Aggregate(Text, (text, change) =>
            change.Range is { } range ? text.Replace(range.SpanIn(text), change.Text) : SourceText.From(change.Text)),
        _host);

    public bool IsInPackageLine(int offset) => NamesAPackage(Text.Lines.GetLineFromPosition(offset).ToString());

    public List<Problem> Diagnose(CancellationToken cancellation) => Problems.In(Compile(cancellation), Text, cancellation);

    private static bool NamesAPackage(string line) =>
        line.AsSpan().TrimStart().StartsWith("#r") && line.Contains("nuget:", StringComparison.OrdinalIgnoreCase);

    /// <summary>A text with no file yet counts as lying in the working folder.</summary>
    private static string PathOf(string uri)
    {
        // VS Code escapes the colon of a drive, and .NET then sees no drive.
        string unescaped = uri.Replace("%3A", ":", StringComparison.OrdinalIgnoreCase);
        bool isFile = System.Uri.TryCreate(unescaped, UriKind.Absolute, out var parsed) && parsed.IsFile;
        return Path.GetFullPath(isFile ? parsed!.LocalPath : "script.csx");
    }

    private ScriptCompilation Compile(CancellationToken cancellation) =>
        ScriptCompilation.Of(PathOf(Uri), Text.ToString(), _host.Current.Environment, cancellation);
}
