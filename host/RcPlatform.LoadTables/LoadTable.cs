using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>
/// Forces exported by an analysis program. Each enumeration streams the rows from the file, so a table of any length
/// takes the same memory; a row that cannot be read is an <see cref="InputException"/> when it is reached.
/// Safe to share between threads.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The priority settles which method a call takes.")]
[SuppressMessage("ApiDesign", "RS0027", Justification = "The priority settles which method a call takes.")]
public sealed class LoadTable : IEnumerable<LoadRow>
{
    private static readonly AsyncLocal<Action<string>?> PathListener = new();
    private static readonly AsyncLocal<Action<LoadTable>?> TableListener = new();

    private readonly ITableFile _file;
    private Findings? _findings, _lastFindings;

    private LoadTable(ITableFile file) => _file = file;

    /// <summary>The headers of all columns, as the file has them.</summary>
    public IReadOnlyList<string> Columns => Layouts is [var only]
        ? [.. only.Header.Columns.Select(column => column.Text)]
        : [.. Layouts.SelectMany(layout => layout.Header.Columns).Select(column => column.Text).Distinct()];

    /// <summary>Which column became which force, in what unit and with what sign.</summary>
    public Table Mapping => LayoutText.ToTable(Layouts);

    /// <summary>What the reader had to assume or to leave out. It reads the rows, if they have not been read yet.</summary>
    public IReadOnlyList<string> Warnings => [.. FirstWarnings.Union(Survey().Warnings)];

    /// <summary>What was done to an export: envelopes expanded, sheets and rows left out. It reads the rows likewise.</summary>
    public IReadOnlyList<string> Notes => [.. Survey().Notes];

    /// <summary>Told the full path of each file that this thread, or any thread or task that it starts, will read.</summary>
    internal static Action<string>? Opening
    {
        set => PathListener.Value = value;
    }

    /// <summary>Told likewise of each table that is opened, and again after each pass until one is whole.</summary>
    internal static Action<LoadTable>? Opened
    {
        set => TableListener.Value = value;
    }

    internal IReadOnlyList<Layout> Layouts => _file.Layouts;

    internal InputFile File => Layouts[0].Header.Grid.File;

    internal IEnumerable<string> WarningsSoFar => FirstWarnings.Union((_findings ?? _lastFindings)?.Warnings ?? []);

    internal IEnumerable<string> NotesSoFar => _findings?.Notes ?? [];

    private IEnumerable<string> FirstWarnings => Layouts.SelectMany(layout => layout.Warnings);

    /// <summary>Opens a CSV, text, xlsx or xls file with one table, and finds its columns and units.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sign">The sign of the axial force in the file.</param>
    /// <param name="options">What the file does not say by itself.</param>
    /// <exception cref="InputException">The file cannot be read, or its columns or units are not certain.</exception>
    [OverloadResolutionPriority(1)]
    public static LoadTable Read(string path, AxialSign sign, LoadTableOptions? options = null) => Enum.IsDefined(sign)
        ? Open(path, file => new PlainFile(file, new Reading(sign, options ?? new())))
        : throw new InputException("State the sign of N in the file: AxialSign.TensionPositive or CompressionPositive.");

    /// <summary>Opens a file as a program saved it. The program settles the signs, axes, sheets, storeys and envelopes.</summary>
    /// <param name="path">The file.</param>
    /// <param name="program">The program, such as <see cref="ExportedBy.Etabs"/>.</param>
    /// <param name="options">Where the file differs from the program's description, or says nothing.</param>
    /// <exception cref="InputException">The file cannot be read, or has no table of that program's, or no units.</exception>
    public static LoadTable Read(string path, ExportedBy program, LoadTableOptions? options = null)
    {
        var reading = new Reading(Require.NotNull(program).Sign, options ?? new(), program);
        return Open(path, file => new ExportFile(file, reading));
    }

    /// <inheritdoc/>
    public IEnumerator<LoadRow> GetEnumerator() => Rows(new Findings()).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The file and its mapping, on one line.</summary>
    public override string ToString() => LayoutText.ToLine(Layouts);

    internal void RequireNotAt(string? output)
    {
        if (output is not null && File.IsAt(output))
        {
            throw new InputException($"Cannot write '{output}': it is the load table '{File.Name}'.");
        }
    }

    private static LoadTable Open(string path, Func<InputFile, ITableFile> open)
    {
        if (!string.IsNullOrWhiteSpace(path) && !path.Contains('\0'))
        {
            PathListener.Value?.Invoke(Path.GetFullPath(path));
        }

        var table = new LoadTable(open(new InputFile(path)));
        TableListener.Value?.Invoke(table);
        return table;
    }

    private IEnumerable<LoadRow> Rows(Findings findings)
    {
        bool isFirst = _findings is null;
        try
        {
            foreach (var row in _file.Rows(this, findings))
            {
                yield return row;
            }

            _findings = findings;
        }
        finally
        {
            // A script that stops after a few rows must hear the warnings about those.
            if (isFirst)
            {
                _lastFindings = findings;
                TableListener.Value?.Invoke(this);
            }
        }
    }

    private Findings Survey()
    {
        if (_findings is { } known)
        {
            return known;
        }

        var findings = new Findings();
        try
        {
            _ = Rows(findings).LastOrDefault();
        }
        catch (InputException)
        {
            // A faulty row is the error of whoever asks for that row. What was found above it still holds.
        }

        return findings;
    }
}
