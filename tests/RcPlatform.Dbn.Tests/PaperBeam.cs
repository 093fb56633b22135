namespace RcPlatform.Methods.Tests;

/// <summary>
/// The floor beam of the paper on the preliminary choice of tension bars. Unless a test says otherwise, its values were
/// recomputed from the paper's data at exact equilibrium by an independent program.
/// </summary>
internal static class PaperBeam
{
    public static readonly DbnRebar Tension = Dbn.Rebar("A500C") with { Fyd = 416.6.MPa };
    public static readonly DbnRebar Compression = Dbn.Rebar("A500C") with { Fyd = 435.MPa };
    public static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"));
    public static readonly Section WithTopBars = Plain.WithLayer(Compression, 226, depth: 35);

    /// <summary>The paper's table 2, with the lowest layer at this depth.</summary>
    public static Section Reinforced(double z1) => WithTopBars.WithLayer(Tension, 1473, z1).WithLayer(Tension, 1473, 501.5);

    public static Section WithLayer(this Section section, IMaterial steel, double area, double depth) =>
        section.WithBars(steel, Bars.At(0.mm, (300 - depth).mm, area.mm2));
}
