namespace RcPlatform;

/// <summary>Bounds far above real files, so that a wrong or damaged one is refused before it takes time or memory.</summary>
internal static class Limits
{
    public const int LineLength = 100_000;

    public const int Columns = 1_000;

    /// <summary>How many filled rows are searched for the header.</summary>
    public const int HeadRows = 200;

    public const int Sheets = 1_000;

    /// <summary>The most rows of a sheet in the xlsx format.</summary>
    public const int SheetRows = 1_048_576;

    public const int WorkbookMegabytes = 500;

    public const int UnpackedSheetMegabytes = 2_000;

    /// <summary>For each other part of a workbook. One of them holds all its distinct texts, which stay in memory.</summary>
    public const int UnpackedPartMegabytes = 100;
}
