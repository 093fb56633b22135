using System.Globalization;

namespace RcPlatform;

/// <summary>One sheet of a workbook. Rows that are hidden or filtered out are read like the others.</summary>
internal abstract class Sheet(InputFile file, string name, bool isHidden) : Grid(file)
{
    public string Name => name;

    public bool IsHidden => isHidden;

    protected override string Part => $", sheet \"{name}\"";

    /// <summary>The sheet that the script names, else all that are not hidden. Null if the file is not a workbook.</summary>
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
        Sheet[]? chosen = all?.Where(sheet => sheet.IsChosenBy(name)).ToArray();
        return chosen is []
            ? throw file.Error($"it has no sheet {(name is null ? "that is not hidden" : $"\"{name}\"")}. "
                + $"Its sheets are {Names(all!)}.")
            : chosen;
    }

    public static string Names(IEnumerable<Grid> sheets) =>
        Spelling.List(sheets.OfType<Sheet>().Select(sheet => sheet.Name));

    /// <summary>Where the decimal mark is a comma, Excel turns a pasted 12.5 into the 12th of May. That is no number.</summary>
    protected static string DateOf(DateTime date) => $"date {date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}";

    protected InputException TooLong(int row) => Error(row, $"it is longer than {Limits.LineLength} characters, the limit.");

    private bool IsChosenBy(string? wanted) =>
        wanted is null ? !isHidden : name.Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase);
}
