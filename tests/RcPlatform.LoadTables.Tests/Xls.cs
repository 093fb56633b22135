using System.Text;

namespace RcPlatform.LoadTables.Tests;

/// <summary>Writes a small Excel 97 workbook: BIFF8 records, after [MS-XLS], in a compound file, after [MS-CFB].</summary>
internal static class Xls
{
    private const int Sector = 512, LeastStream = 4096, Free = -1, EndOfChain = -2, FatSector = -3;

    public static byte[] Book(params (string Name, string[][] Rows)[] sheets)
    {
        byte[][] bodies = [.. sheets.Select(sheet => Part(0x10, sheet.Rows.SelectMany((row, i) => row.SelectMany(Cell(i)))))];
        byte[] Globals(int start) => Part(0x05, sheets.SelectMany((sheet, i) => Record(
            0x85, [.. Ints(start + bodies[..i].Sum(body => body.Length)), 0, 0, (byte)sheet.Name.Length, .. Wide(sheet.Name)])));

        return Compound([.. Globals(Globals(0).Length), .. bodies.SelectMany(body => body)]);
    }

    private static Func<string, int, IEnumerable<byte>> Cell(int row) => (text, column) =>
        text.Length == 0 ? []
        : text == "#REF!" ? Record(0x205, [.. Shorts(row, column, 0), 0x17, 1])
        : Saving.NumberIn(text) is { } number ? Record(0x203, [.. Shorts(row, column, 0), .. BitConverter.GetBytes(number)])
        : Record(0x204, [.. Shorts(row, column, 0, text.Length), .. Wide(text)]);

    private static byte[] Part(int kind, IEnumerable<byte> records) =>
        [.. Record(0x809, Shorts(0x600, kind, 0, 0, 0, 0, 0, 0)), .. records, .. Record(0x0A, [])];

    private static byte[] Record(int type, byte[] data) => [.. Shorts(type, data.Length), .. data];

    private static byte[] Wide(string text) => [1, .. Encoding.Unicode.GetBytes(text)];

    private static byte[] Shorts(params int[] values) => [.. values.SelectMany(value => BitConverter.GetBytes((short)value))];

    private static byte[] Ints(params IEnumerable<int> values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] Padded(byte[] bytes, int length, byte filler = 0) =>
        [.. bytes, .. Enumerable.Repeat(filler, length - bytes.Length)];

    /// <summary>Sector 0 lists the sectors, sector 1 is the directory, and the workbook takes the rest.</summary>
    private static byte[] Compound(byte[] workbook)
    {
        int size = Math.Max(workbook.Length, LeastStream), sectors = (size + Sector - 1) / Sector;
        byte[] header =
        [
            0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1, .. new byte[16], .. Shorts(0x3E, 3, -2, 9, 6, 0, 0, 0),
            .. Ints(0, 1, 1, 0, LeastStream, EndOfChain, 0, EndOfChain, 0, 0),
        ];
        return
        [
            .. Padded(header, Sector, 0xFF),
            .. Padded(Ints([FatSector, EndOfChain, .. Enumerable.Range(3, sectors - 1), EndOfChain]), Sector, 0xFF),
            .. Padded([.. Entry("Root Entry", 5, 1, EndOfChain, 0), .. Entry("Workbook", 2, Free, 2, size)], Sector),
            .. Padded(workbook, sectors * Sector),
        ];
    }

    private static byte[] Entry(string name, byte type, int child, int start, int size) =>
    [
        .. Padded(Encoding.Unicode.GetBytes(name), 64), .. Shorts(2 * name.Length + 2), type, 1, .. Ints(Free, Free, child),
        .. new byte[36], .. Ints(start, size, 0),
    ];
}
