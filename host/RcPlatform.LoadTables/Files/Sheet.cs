using System.Globalization;

namespace RcPlatform;

/// <summary>One sheet of a workbook. Rows that are hidden or filtered out are read like the others.</summary>
internal abstract class Sheet(InputFile file, string name, bool isHidden) : Grid(file)
{
    public string Name => name;

    public bool IsHidden => isHidden;

    protected override string Part => $", sheet \"{name}\"";

    /// <summary>The sheet that the script names, else all. Null if the file is not a workbook.</summary>
    public static Sheet[]? In(InputFile file, string? name)
    {
        Sheet[]? all = file.Start switch
        {
            [] => throw file.Error("the file is empty."),
            [(byte)'P', (byte)'K', 3, 4, ..] => [.. new Workbook(file).Sheets],
            [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..] => XlsSheet.AllOf(file),
            _ when name is not null => throw file.Error($"it is text, so it has no sheet {Spelling.Quote(name)}."),
            _ => null,
        };
        if (all is null || (name is null && all.Any(sheet => !sheet.IsHidden)))
        {
            return all;
        }

        return Array.Find(all, sheet => sheet.Name.Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase)) is { } named
            ? [named]
            : throw file.Error($"it has no sheet {(name is null ? "in view" : $"\"{name}\"")}. Its sheets are {Names(all)}.");
    }

    /// <summary>A hidden sheet is read only if the script names it.</summary>
    public static Sheet[] ToRead(Sheet[] sheets) => sheets is [_] ? sheets : Array.FindAll(sheets, sheet => !sheet.IsHidden);

    public static string Names(IEnumerable<Grid> sheets) =>
        Spelling.List(sheets.OfType<Sheet>().Select(sheet => sheet.Name));

    /// <summary>Where the decimal mark is a comma, Excel turns a pasted 12.5 into the 12th of May. That is no number.</summary>
    protected static string DateOf(DateTime date) => $"date {date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}";

    protected InputException TooLong(int row) => Error(row, $"it is longer than {Limits.LineLength} characters, the limit.");
}
