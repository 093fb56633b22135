using System.Text;
using nietras.SeparatedValues;

namespace RcPlatform;

/// <summary>Commas, decimal points, and UTF-8 with the mark by which Excel knows it.</summary>
internal sealed class CsvResultWriter : ResultWriter
{
    private readonly SepWriter _writer;

    public CsvResultWriter(Stream stream)
    {
        var text = new StreamWriter(stream, Encoding.UTF8, 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        _writer = new Sep(',').Writer(options => options with { WriteHeader = false, Escape = true }).To(text);
        WriteLine([.. Headers.Select(header => new Value(header))]);
    }

    public override void Dispose() => _writer.Dispose();

    protected override void Finish() => _writer.Flush();

    protected override void WriteLine(ReadOnlySpan<Value> cells)
    {
        using var row = _writer.NewRow();
        for (int i = 0; i < cells.Length; i++)
        {
            switch (cells[i].Number)
            {
                case null:
                    row[i].Set(AsText(cells[i].Text ?? ""));
                    break;

                // A decimal formats several times faster, and never with an exponent.
                case > -1e28 and < 1e28 and double number:
                    row[i].Format((decimal)number);
                    break;
                case double huge:
                    row[i].Format(huge);
                    break;
            }
        }
    }

    /// <summary>
    /// A spreadsheet takes a cell that starts like a formula for one, unless an apostrophe comes first. Where its locale's
    /// separator is the semicolon, a cell starts after each of those too.
    /// </summary>
    private static string AsText(string text) =>
        text.Contains(';') ? string.Join(';', text.Split(';').Select(AsText))
        : text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}"
        : text;
}
