using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Stiffness, slenderness and imperfection about one axis: 6.7.3.3 to 6.7.3.5.</summary>
internal sealed class Buckling
{
    public Buckling(AxialResistance axial, Axis axis, Length length, Term Ec, Calculation sheet)
    {
        var section = axial.Section;
        string Tag(string symbol) => axis.Tag(sheet, symbol);
        SecondMoment Inertia(Shape shape) => axis.Pick(shape.Properties.Ix, shape.Properties.Iy);

        sheet.Heading(axis.Pick("Buckling about y-y", "Buckling about z-z"));
        L = sheet.Given(Tag("L"), length, "length between pinned ends", unit: Unit.m);
        var Ea = sheet.Given("E_a", section.Steel.Ea, "modulus of the steel");
        var Es = sheet.Given("E_s", section.BarSteel.Es, "of the bars");
        var I = sheet.Given(Tag("I"), Inertia(section.Outline), "second moment of the whole outline");
        var Ia = sheet.Given(Tag("I_a"), Inertia(section.Profile), "of the steel");
        var Is = sheet.Given(
            Tag("I_s"), section.Bars.Sum(bar => bar.Area * axis.Pick(bar.Y * bar.Y, bar.X * bar.X)), "of the bars");
        var Ic = sheet.Let(Tag("I_c"), I - Ia - Is, Unit.cm4, "of the concrete");

        var EI = sheet.Let(Tag("EI_eff"), Ea * Ia + Es * Is + 0.6 * Ec * Ic, Unit.kNm2, "effective stiffness", "6.7.3.3(3)");
        var Ncr = sheet.Let(Tag("N_cr"), Pow(sheet.Pi, 2) * EI / Pow(L, 2), Unit.kN, "critical force");
        Lambda = sheet.Let(Tag("λ"), Sqrt(axial.NplRk / Ncr), Unit.None, "relative slenderness", "6.7.3.3(2)");

        var (curve, imperfection, bow) = Curve(section, axis);
        var alpha = sheet.Given(Tag("α"), imperfection, curve, "table 6.5");
        var Phi = sheet.Let(
            Tag("Φ"), 0.5 * (1 + alpha * (Lambda - 0.2) + Pow(Lambda, 2)), Unit.None, clause: "EN 1993-1-1, 6.3.1.2");
        Chi = sheet.Let(
            Tag("χ"), Min(1 / (Phi + Sqrt(Pow(Phi, 2) - Pow(Lambda, 2))), 1), Unit.None, "reduction factor", "6.7.3.5(2)");

        var EI2 = sheet.Let(
            Tag("EI_II"), 0.9 * (Ea * Ia + Es * Is + 0.5 * Ec * Ic), Unit.kNm2, "second-order stiffness", "6.7.3.4(2)");
        NcrII = sheet.Let(Tag("N_cr,II"), Pow(sheet.Pi, 2) * EI2 / Pow(L, 2), Unit.kN, "its critical force");
        Bow = sheet.Let(Tag("e_0"), L / bow, Unit.mm, "initial bow", "table 6.5");
    }

    public Term L { get; }

    public Term Lambda { get; }

    public Term Chi { get; }

    public Term NcrII { get; }

    public Term Bow { get; }

    // Table 6.5.
    private static (string Name, double Alpha, double LengthOverBow) Curve(Composite section, Axis axis) => section.Casing switch
    {
        Casing.Filled when section.BarRatio <= 0.03 => ("buckling curve a", 0.21, 300),
        not Casing.Filled when axis == Axis.Z => ("buckling curve c", 0.49, 150),
        _ => ("buckling curve b", 0.34, 200),
    };
}
