using System.Xml;

namespace RcPlatform;

/// <summary>Rows of cells: a sheet of a workbook, or a text file split at one separator.</summary>
internal abstract class Grid(InputFile file)
{
    public InputFile File => file;

    /// <summary>The file, and the sheet if there is one, for a report.</summary>
    public string Caption => file.ShortName + Part;

    /// <summary>How the file is stored, in words.</summary>
    public abstract string Format { get; }

    /// <summary>Whether only spaces set the cells apart, so that an empty cell leaves no trace.</summary>
    public virtual bool IsPrinted => false;

    /// <summary>What follows the file's name, if the grid is only a part of the file.</summary>
    protected virtual string Part => "";

    private string Place => file.Name + Part;

    /// <summary>Streams the rows that are not empty.</summary>
    public IEnumerable<Line> Lines()
    {
        using var stream = file.Open();
        using var lines = Read(stream).GetEnumerator();
        while (MoveNext(lines))
        {
            yield return lines.Current;
        }

        file.RequireUnchanged();
    }

    /// <summary>A line as a sentence.</summary>
    public string TextOf(Line line) => string.Join(IsPrinted ? " " : ", ", line.FilledCells);

    public InputException Error(string cause) => new($"{Place}: {cause}");

    /// <summary>The error of a row, unless the row is faulty only because the file is being overwritten.</summary>
    public InputException Error(int row, string cause) => file.HasChanged ? file.Changed() : new($"{Place}, row {row}: {cause}");

    public InputException Error(int row, Column column, string cause) =>
        file.HasChanged ? file.Changed() : new($"{Place}, row {row}, {column}: {cause}");

    protected abstract IEnumerable<Line> Read(Stream stream);

    protected InputException TooManyColumns(int row) => Error(row, $"it has more than {Limits.Columns} columns, the limit.");

    private bool MoveNext(IEnumerator<Line> lines)
    {
        try
        {
            return lines.MoveNext();
        }
        catch (Exception error) when (error is IOException or InvalidDataException or XmlException)
        {
            throw file.HasChanged ? file.Changed() : file.Damaged(error);
        }
    }
}
