using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RcPlatform;

/// <summary>A sheet of an xls workbook, the format of Excel before 2007. A cell with an error reads as an empty one.</summary>
internal sealed class XlsSheet(InputFile file, int index, string name, bool isHidden) : Sheet(file, name, isHidden)
{
    // The library asks for code pages by their numbers.
    static XlsSheet() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public override string Format => "xls workbook";

    public static Sheet[] AllOf(InputFile file) => Explained(file, () =>
    {
        using var stream = file.Open();
        using var book = ExcelReaderFactory.CreateBinaryReader(stream);
        var sheets = new Sheet[book.ResultsCount];
        for (int i = 0; i < sheets.Length; i++, book.NextResult())
        {
            sheets[i] = new XlsSheet(file, i, book.Name ?? "", book.VisibleState is "hidden" or "veryhidden");
        }

        return sheets;
    });

    protected override IEnumerable<Line> Read(Stream stream)
    {
        using var book = Explained(File, () => MoveToSheet(ExcelReaderFactory.CreateBinaryReader(stream)));
        for (int number = 1; Explained(File, book.Read); number++)
        {
            if (ReadRow(book, number) is { Count: > 0 } line)
            {
                yield return line;
            }
        }
    }

    /// <summary>On a damaged file the library may throw anything.</summary>
    private static T Explained<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw error is InvalidPasswordException or HeaderException or ExcelReaderException
                ? file.Error($"it has a password, or is not a sound xls workbook. Save it as xlsx or CSV. {error.Message}", error)
                : file.Damaged(error);
        }
    }

    private static string TextOf(object? value) => value switch
    {
        DateTime date => DateOf(date),
        TimeSpan => "time",
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Line.Trim(Convert.ToString(value, CultureInfo.InvariantCulture)).ToString(),
    };

    private IExcelDataReader MoveToSheet(IExcelDataReader book)
    {
        for (int i = 0; i < index; i++)
        {
            book.NextResult();
        }

        return book;
    }

    private static Line ReadRow(IExcelDataReader book, int number)
    {
        object?[] values = [.. Enumerable.Range(0, book.FieldCount).Select(book.GetValue)];
        string[] cells = [.. Array.ConvertAll(values, TextOf).AsSpan().TrimEnd("")];
        return new Line(number, cells, (double)number / book.RowCount)
        {
            StoredNumbers = Array.ConvertAll(values, value => value is double or int),
        };
    }
}
