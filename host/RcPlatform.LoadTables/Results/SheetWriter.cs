namespace RcPlatform;

/// <summary>Streams lines of cells to a CSV or xlsx file.</summary>
internal abstract class SheetWriter : IDisposable
{
    /// <summary>Gives the work a writer, and puts the file in its place only if the work ends well.</summary>
    /// <param name="path">The file, which is tried before the work begins.</param>
    /// <param name="name">What it holds: the name of its sheet.</param>
    /// <param name="work">Writes the lines.</param>
    public static void Write(string path, string name, Action<SheetWriter> work)
    {
        Func<Stream, SheetWriter> open = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => stream => new CsvWriter(stream),
            ".XLSX" => stream => new XlsxWriter(stream, name),
            _ => throw new InputException(
                $"Cannot write '{path}': the name of a {name.ToLowerInvariant()} file must end in .csv or .xlsx."),
        };
        AtomicFile.Write(path, stream =>
        {
            using var writer = open(stream);
            work(writer);
            writer.Finish();
        });
    }

    /// <summary>Writes the header. A width is in characters.</summary>
    public abstract void Begin((string Header, double Width)[] columns);

    public abstract void WriteLine(ReadOnlySpan<Cell> cells);

    public abstract void Dispose();

    protected abstract void Finish();

    /// <summary>A number, a text or nothing. A number that is not finite is nothing.</summary>
    internal readonly record struct Cell(double? Number, string? Text)
    {
        public static implicit operator Cell(double number) => new(double.IsFinite(number) ? number : null, null);

        public static implicit operator Cell(string text) => new(null, text);

        public static Cell NumberOf(LoadRow row) => row.RowNumber > 0 ? row.RowNumber : default(Cell);
    }
}
