namespace RcPlatform.Methods;

/// <summary>An axis of bending in the code's names. The web is vertical, so y-y takes Mx and z-z takes My.</summary>
internal sealed class Axis
{
    private Axis(string letter) => (Letter, Name) = (letter, $"{letter}-{letter}");

    public static Axis Y { get; } = new("y");

    public static Axis Z { get; } = new("z");

    public string Letter { get; }

    public string Name { get; }

    public T Pick<T>(T aboutY, T aboutZ) => this == Y ? aboutY : aboutZ;

    /// <summary>A symbol with this axis at the end of its subscript. Nothing is built for a sheet that keeps no steps.</summary>
    public string Tag(Calculation sheet, string symbol) =>
        sheet.IsRecording ? $"{symbol}{(symbol.Contains('_') ? ',' : '_')}{Letter}" : symbol;
}
