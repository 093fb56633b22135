using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The clauses and data of DBN V.2.6-98 and DSTU B V.2.6-156 for the member checks.</summary>
internal sealed class DbnCode : MemberCode
{
    private const double GammaC = 1.3, GammaCt = 1.5;
    private const string Torsion = "DSTU 4.7", SecondOrder = "DSTU 6";

    public static DbnCode Instance { get; } = new();

    public override MemberClauses Clauses { get; } = new(
        ConcreteShear: "DSTU (4.36), (4.37)", UncrackedShear: "DSTU 4.6.2", CrushingWithoutLinks: "DSTU 4.6.2",
        Links: "DSTU (4.44)", Struts: "DSTU (4.45)", Nu: "DSTU 4.6", TrussTension: "DSTU 4.6.3",
        TorsionWall: Torsion, TorsionCracking: Torsion, TorsionLinks: Torsion, TorsionBars: Torsion,
        TorsionStruts: Torsion, TorsionDetailing: "DSTU 8.2",
        Imperfection: "DSTU 6.1", LeastEccentricity: "DSTU 6.1", SlendernessLimit: "DSTU 6.2.2.1", EquivalentMoment: SecondOrder,
        Stiffness: SecondOrder, Curvature: SecondOrder, General: "DBN 5.7.4",
        Gaps: "DSTU 7.1.4", Bundles: "DSTU 7", BeamBars: "DSTU 8.2.1", BeamLinks: "DSTU 8.2.6", Slabs: "DSTU 8.3.1",
        Columns: "DSTU 8.5", Walls: "DSTU 8");

    public override bool AnyCompressionActsOnStruts => true;

    public override Term LinkStrength(Calculation sheet, IReinforcement links)
    {
        if (links is not DbnRebar { Fywd: { } tabulated })
        {
            throw new NotCoveredException(
                $"DBN tabulates the strength of links by class, and has none for {links.Name}. "
                + "Use Dbn.Rebar(…), or give it with { Fywd = … }.");
        }

        return sheet.Given("f_ywd", Stress.Min(tabulated, links.Fyd), "design strength of the links, at most fyd");
    }

    public override Term LeastEccentricity(Calculation sheet, Term depth, Term length) =>
        Max(length / 600, depth / 30, sheet.Constant(10.mm));

    public override void CheckSection(Section section, Forces forces, Calculation sheet) =>
        DbnStrength.CheckSection(section, forces, sheet);

    public override double Utilisation(Section section, Forces forces) => DbnStrength.Utilisation(section, forces);

    protected override MemberConcrete Read(IMaterial concrete) => concrete is DbnConcrete dbn
        ? new MemberConcrete
        {
            Fck = dbn.Fck,
            Fcd = dbn.Fcd,
            Fctm = dbn.Fctm,
            Fctd = dbn.Fctk / GammaCt,
            Ecd = dbn.Ecd,
            GammaC = GammaC,
            Creep = dbn.CreepCoefficient,
            Strains = (dbn.PeakStrain, dbn.UltimateStrain),
        }
        : throw new NotCoveredException($"DBN's member checks need a concrete from Dbn.Concrete, not '{concrete.Name}'.");
}
