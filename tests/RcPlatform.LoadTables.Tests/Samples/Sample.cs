namespace RcPlatform.LoadTables.Tests;

/// <summary>Invented forces in the layout of a program's export. A tonne is 9.80665 kN, and a kip 4.4482216 kN.</summary>
/// <param name="Name">What it shows.</param>
/// <param name="Program">Whose layout it has.</param>
/// <param name="FirstShear">Vx, Vy and T of its first row, in kN and kNm.</param>
/// <param name="Rows">Its member, case, N, Mx and My, in kN and kNm with compression positive.</param>
/// <param name="Sheets">Its sheets, of which the last has the forces.</param>
internal sealed partial record Sample(
    string Name, ExportedBy Program, (double Vx, double Vy, double T) FirstShear, string Rows,
    params (string Name, string Cells)[] Sheets)
{
    public static Sample[] All => [.. Csi, .. Others, .. LiraAndScad];

    public static Sample Named(string name) => All.Single(sample => sample.Name == name);

    /// <summary>The same with one text in place of another.</summary>
    public Sample With(string text, string other) =>
        this with { Sheets = [.. Sheets.Select(sheet => (sheet.Name, sheet.Cells.Replace(text, other)))] };

    public byte[] As(string way, Func<string[], string[]> change = null) => Saving.As(
        way, [.. Sheets.Select(sheet => (sheet.Name, Saving.Cells(sheet.Cells).Select(change ?? (row => row)).ToArray()))]);
}
