using System.Collections;

namespace RcPlatform;

/// <summary>
/// Forces exported by an analysis program. Each enumeration streams the rows from the file, so a table of any length
/// takes the same memory; a row that cannot be read is an <see cref="InputException"/> when it is reached.
/// Safe to share between threads.
/// </summary>
public sealed class LoadTable : IEnumerable<LoadRow>
{
    private static readonly AsyncLocal<Action<LoadTable>?> Listener = new();

    private LoadTable(Layout layout) => Layout = layout;

    /// <summary>The headers of all columns, as the file has them.</summary>
    public IReadOnlyList<string> Columns => [.. Layout.Header.Columns.Select(column => column.Text)];

    /// <summary>Which column became which force, in what unit and with what sign.</summary>
    public Table Mapping => Layout.ToTable();

    /// <summary>What the reader had to assume.</summary>
    public IReadOnlyList<string> Warnings => Layout.Warnings;

    /// <summary>Told of each table that this thread, or any thread or task that it starts, reads.</summary>
    internal static Action<LoadTable>? Opened
    {
        set => Listener.Value = value;
    }

    internal Layout Layout { get; }

    internal InputFile File => Layout.Header.Grid.File;

    /// <summary>Opens a CSV, text or xlsx file and finds its columns and units.</summary>
    /// <param name="path">The file.</param>
    /// <param name="sign">The sign of the axial force in the file.</param>
    /// <param name="options">What the file does not say by itself.</param>
    /// <exception cref="InputException">The file cannot be read, or its columns or units are not certain.</exception>
    public static LoadTable Read(string path, AxialSign sign, LoadTableOptions? options = null)
    {
        if (!Enum.IsDefined(sign))
        {
            throw new InputException("State the sign of N in the file: AxialSign.TensionPositive or CompressionPositive.");
        }

        options ??= new LoadTableOptions();
        var table = new LoadTable(new Layout(HeaderSearch.In(new InputFile(path), options), sign, options));
        Listener.Value?.Invoke(table);
        return table;
    }

    /// <inheritdoc/>
    public IEnumerator<LoadRow> GetEnumerator() => new RowReader(Layout).Rows(this).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The file and its mapping, on one line.</summary>
    public override string ToString() => Layout.ToString();

    internal void RequireNotAt(string? output)
    {
        if (output is not null && File.IsAt(output))
        {
            throw new InputException($"Cannot write '{output}': it is the load table '{File.Name}'.");
        }
    }
}
