namespace RcPlatform.Methods.Tests;

internal static class Specimens
{
    /// <summary>The concrete of the paper's table 1.</summary>
    public static Sp63Concrete Measured { get; } = Sp63.Concrete(RbSer: 30.6.MPa, RbtSer: 2.2.MPa, Eb: 30_700.MPa);

    public static Sp63Concrete B30 { get; } = Sp63.Concrete("B30");

    public static Sp63Rebar A500 { get; } = Sp63.Rebar("A500");

    public static Section Plain { get; } = Section.Of(Shape.Rectangle(300.mm, 500.mm), B30);

    public static Section Column { get; } = Plain.WithBars(A500, Bars.Corners(20.mm, 50.mm));

    public static Section Girder { get; } = Plain.WithBars(A500, Bars.Bottom(3, 20.mm, 50.mm));

    /// <summary>The paper's 120 × 180 beam, with this area in mm² at 20 mm from each face.</summary>
    public static Section PaperBeam(double area) => Section.Of(Shape.Rectangle(120.mm, 180.mm), Measured)
        .WithBars(A500, Bars.At(0.mm, -70.mm, area.mm2))
        .WithBars(A500, Bars.At(0.mm, 70.mm, area.mm2));

    public static double Mcrc(CrackingMethod method, Section section, Forces forces) =>
        new Sp63Cracking(method).Run(section, forces)["M_crc"].Value;
}
