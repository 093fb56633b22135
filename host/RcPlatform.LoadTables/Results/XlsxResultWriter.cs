using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace RcPlatform;

/// <summary>A workbook that goes on in a new sheet whenever one is full. Text is stored as text, so none is a formula.</summary>
internal sealed class XlsxResultWriter : ResultWriter
{
    private const int LongestText = 32_767;

    private static readonly double[] Widths = [8, 14, 14, 24, 11, 11, 32, 11, 13, 50, 50];

    private readonly Spreadsheet _book;
    private readonly DataCell[] _cells = new DataCell[Headers.Length];
    private int _sheets;

    public XlsxResultWriter(Stream stream)
    {
        _book = Spreadsheet.CreateNewAsync(stream).AsTask().GetAwaiter().GetResult();
        StartSheet();
    }

    public override void Dispose() => _book.Dispose();

    protected override void Finish() => Wait(_book.FinishAsync());

    protected override void WriteLine(ReadOnlySpan<Value> cells)
    {
        if (_book.NextRowNumber > Limits.SheetRows)
        {
            StartSheet();
        }

        for (int i = 0; i < cells.Length; i++)
        {
            _cells[i] = cells[i].Text is { Length: > 0 } text
                ? new DataCell(text.Length > LongestText ? text[..LongestText] : text)
                : new DataCell(cells[i].Number);
        }

        Wait(_book.AddRowAsync(_cells));
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private void StartSheet()
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        for (int i = 0; i < Widths.Length; i++)
        {
            options.Column(i + 1).Width = Widths[i];
        }

        Wait(_book.StartWorksheetAsync(++_sheets == 1 ? "Results" : $"Results {_sheets}", options));
        Wait(_book.AddHeaderRowAsync(Headers));
    }
}
