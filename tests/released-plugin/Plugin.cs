// Written for the first release, and never to be brought up to date: it stands for the plugins that users have compiled.
using RcPlatform;
using static RcPlatform.Term;

namespace Released.Checks;

public sealed record OldConcrete(Stress Fck) : IConcrete
{
    private readonly IMaterialLaw _law = Laws.ParabolaRectangle(Fck / 1.5, 0.002, 0.0035);

    public string Name => "Old concrete";

    public Stress Fcd => Fck / 1.5;

    public Stress Fctm => 3.MPa;

    public Stress Fctk => 2.MPa;

    public Stress Ecm => 30.GPa;

    public IMaterialLaw Law(Purpose purpose) => _law;
}

[DefaultService]
public sealed class OldBond : IBond
{
    public string Name => "Old bond rule";

    public Term BondStress(Calculation sheet, AnchoredBar bar) =>
        sheet.Let("f_b", 0.5 * Sqrt(sheet.Given("f_ck", 25.MPa)), Unit.MPa);

    public Term AnchorageLength(Calculation sheet, AnchoredBar bar) => sheet.Let(
        "l_b", sheet.Given("Ø", bar.Diameter) * sheet.Given("σ_s", 400.MPa) / (4 * BondStress(sheet, bar)), Unit.mm);
}

public sealed class OldColumn(IBond bond) : IDesignCheck
{
    public string Name => $"Old column check, with {bond.Name}";

    public double Factor { get; init; } = 1.2;

    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var (N, Mx, My) = forces;
        var centric = new Forces(N * Factor, Mx, My) with { Mx = default, My = default };
        var concrete = (IConcrete)section.Parts[0].Material;
        var resistance = sheet.Given("A_c", section.Gross.Area) * sheet.Given("f_cd", concrete.Fcd);
        sheet.Criterion("η_0", Max(sheet.Given("N_0", centric.N) / resistance, 0), "mean stress");
        sheet.CheckResistance(section.For(Purpose.Ultimate), centric + new Forces(Mx: Mx));
    }
}
