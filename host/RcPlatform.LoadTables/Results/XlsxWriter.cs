using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace RcPlatform;

/// <summary>A workbook that goes on in a new sheet whenever one is full. Text is stored as text, so none is a formula.</summary>
internal sealed partial class XlsxWriter(Stream stream, string name) : SheetWriter
{
    private const int LongestText = 32_767;

    private readonly Spreadsheet _book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
    private (string Header, double Width)[] _columns = [];
    private DataCell[] _cells = [];
    private int _sheets;

    public override void Begin((string Header, double Width)[] columns)
    {
        (_columns, _cells) = (columns, new DataCell[columns.Length]);
        StartSheet();
    }

    public override void WriteLine(ReadOnlySpan<Cell> cells)
    {
        if (_book.NextRowNumber > Limits.SheetRows)
        {
            StartSheet();
        }

        for (int i = 0; i < cells.Length; i++)
        {
            _cells[i] = cells[i].Text is { Length: > 0 } text ? new DataCell(Escaped(text)) : new DataCell(cells[i].Number);
        }

        Wait(_book.AddRowAsync(_cells));
    }

    public override void Dispose() => _book.Dispose();

    protected override void Finish() => Wait(_book.FinishAsync());

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    /// <summary>The format writes a character that XML cannot hold as _xFFFF_, so such a text in a name is escaped.</summary>
    private static string Escaped(string text) =>
        NeedsEscape().Replace(text.Length > LongestText ? text[..LongestText] : text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\uFFFE\uFFFF]|_(?=[xX](?:[0-9A-Fa-f]{4}){1,2}[_\uFFFE\uFFFF])")]
    private static partial Regex NeedsEscape();

    private void StartSheet()
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (int i = 0; i < _columns.Length; i++)
        {
            options.Column(i + 1).Width = _columns[i].Width;
        }

        Wait(_book.StartWorksheetAsync(++_sheets == 1 ? name : $"{name} {_sheets}", options));
        Wait(_book.AddHeaderRowAsync(Array.ConvertAll(_columns, column => column.Header)));
    }
}
