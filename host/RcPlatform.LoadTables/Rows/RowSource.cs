namespace RcPlatform;

/// <summary>Where rows come from: a file, one of its tables, and which of the file's sheets with forces that is on.</summary>
internal sealed record RowSource(LoadTable Table, Layout Layout, int SheetIndex = 0)
{
    /// <summary>About how much of the whole file has been read at this line, from zero to one.</summary>
    public double Progress(Line line) => (SheetIndex + line.Progress) / Table.Layouts.Count;
}
