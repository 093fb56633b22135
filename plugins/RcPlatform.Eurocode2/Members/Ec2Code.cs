using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The clauses and data of EN 1992-1-1 for the member checks.</summary>
internal sealed class Ec2Code : MemberCode
{
    public static Ec2Code Instance { get; } = new();

    public override MemberClauses Clauses { get; } = new(
        ConcreteShear: "(6.2)", UncrackedShear: "(6.4)", CrushingWithoutLinks: "(6.5), 6.2.1(6)",
        Links: "(6.8), (6.13)", Struts: "(6.9), (6.14)", Nu: "(6.6N)", TrussTension: "(6.18)",
        TorsionWall: "6.3.2(1)", TorsionCracking: "(6.31)", TorsionLinks: "(6.27)", TorsionBars: "(6.28)",
        TorsionStruts: "(6.29), (6.30)", TorsionDetailing: "9.2.3",
        Imperfection: "5.2", LeastEccentricity: "6.1(4)", SlendernessLimit: "(5.13N)", EquivalentMoment: "(5.32)",
        Stiffness: "5.8.7", Curvature: "5.8.8", General: "5.8.6",
        Gaps: "8.2", Bundles: "8.9.1", BeamBars: "9.2.1", BeamLinks: "9.2.2", Slabs: "9.3", Columns: "9.5", Walls: "9.6");

    public override bool AnyCompressionActsOnStruts => false;

    public override Term LinkStrength(Calculation sheet, IReinforcement links)
    {
        if (links is Ec2Rebar own)
        {
            Ec2Materials.WarnOfRange(own, sheet);
        }
        else
        {
            sheet.Warn("The links are of another code's class. They take the design strength of its bars.");
        }

        return sheet.Given("f_ywd", links.Fyd, "design strength of the links");
    }

    public override Term LeastEccentricity(Calculation sheet, Term depth, Term length) => Max(depth / 30, sheet.Constant(20.mm));

    public override void CheckSection(Section section, Forces forces, Calculation sheet) =>
        Ec2Strength.CheckSection(section, forces, sheet);

    public override double Utilisation(Section section, Forces forces) => Ec2Strength.Utilisation(section, forces);

    protected override MemberConcrete Read(IMaterial concrete)
    {
        var own = concrete as Ec2Concrete ?? throw new NotCoveredException(
            $"The member checks of EN 1992-1-1 need a concrete from Ec2.Concrete, but the section has '{concrete.Name}'.");
        var curve = own with { Diagram = Ec2Diagram.Nonlinear };
        return new MemberConcrete
        {
            Fck = own.Fck,
            Fcd = own.Fcd,
            Fctm = own.Fctm,
            Fctd = own.Fctk / own.GammaC,
            Ecd = own.Ecm / own.GammaCE,
            GammaC = own.GammaC,
            Creep = own.CreepCoefficient,
            Strains = (curve.PeakStrain, curve.UltimateStrain),
        };
    }
}
