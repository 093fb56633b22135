using System.Text.RegularExpressions;

namespace RcPlatform;

internal enum RowKind
{
    /// <summary>Forces that act together.</summary>
    Load,
    Max,
    Min,

    /// <summary>Of each force, whichever of its Max and its Min is larger in size.</summary>
    All,
    Spectrum,
    ModeShape,
}

/// <summary>Tells what a row of an export is, by the words that its program marks it with.</summary>
internal sealed class RowKinds
{
    private readonly Dictionary<string, RowKind> _byWord = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Max"] = RowKind.Max,
        ["Min"] = RowKind.Min,
        ["All"] = RowKind.All,
    };

    private readonly Regex? _inCase;

    public RowKinds(ExportedBy program)
    {
        _inCase = program.KindInCase is { } pattern ? new Regex(pattern, RegexOptions.IgnoreCase) : null;
        program.Spectra.ToList().ForEach(word => _byWord[word] = RowKind.Spectrum);
        program.ModeShapes.ToList().ForEach(word => _byWord[word] = RowKind.ModeShape);
    }

    /// <summary>The kind, and the case without the "Max" or "Min" that would set an envelope's two rows apart.</summary>
    public (RowKind Kind, string Case) Of(LoadRow row)
    {
        var kind = RowKind.Load;
        var columns = row.Source!.Layout.Columns.Kind;
        foreach (var column in columns)
        {
            // A spectrum's row is marked "Max" too, and the later kinds here outrank the earlier.
            kind = (RowKind)Math.Max((int)kind, (int)_byWord.GetValueOrDefault(row.Line![column.Index]));
        }

        if (columns.Length > 0 || _inCase?.Matches(row.Case).LastOrDefault() is not { } match || match.Found() is not { } word)
        {
            return (kind, row.Case);
        }

        kind = _byWord.GetValueOrDefault(word.Value);
        bool isOfEnvelope = kind is RowKind.Max or RowKind.Min or RowKind.All;
        return (kind, isOfEnvelope ? row.Case.Remove(match.Index, match.Length).Trim() : row.Case);
    }
}
