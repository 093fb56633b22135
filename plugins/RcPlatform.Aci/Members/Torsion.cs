using static RcPlatform.Methods.MemberBasis;
using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>22.7: a torque above the threshold, and what it asks of the links, the bars and the struts at 45°.</summary>
internal sealed class Torsion
{
    private readonly MemberBasis _basis;

    private Torsion(Calculation sheet, MemberBasis basis, Term Tu, Term Acp)
    {
        var (wall, links) = (basis.Member.Wall, basis.Links!);
        (_basis, OuterArea) = (basis, Acp);
        var Aoh = sheet.Given("A_oh", wall.LinkArea, "inside the link's centre line");
        Ph = sheet.Given("p_h", wall.LinkPerimeter, "length of that line");
        Fy = sheet.Given("f_y", basis.Section.MeanFy(basis.GreatestFy), "of the bars, as far as it counts", "20.2.2.4");
        LegNeeded = sheet.Let("a_t", Tu / (Phi * (1.7 * Aoh) * basis.Fyt), Unit.mm2PerM, "At/s, needed of one leg", "22.7.6.1");
        var At = sheet.Given("A_t", links.Layout.Size.Area, "one leg");
        LinkRatio = sheet.Let("u_T", LegNeeded * basis.Spacing / At, Unit.None, "share of that leg which torsion takes");
        BarsNeeded = sheet.Let("A_l", LegNeeded * Ph * basis.Fyt / Fy, Unit.mm2, "bars needed", "22.7.6.1");

        var stress = wall.RealThickness is { } t && t < wall.LinkArea / wall.LinkPerimeter
            ? Tu / (1.7 * Aoh * sheet.Given("t", t, "thinnest wall"))
            : Tu * Ph / (1.7 * Pow(Aoh, 2));
        Stress = sheet.Let("v_T", stress, basis.Edition.StressUnit, "shear stress of torsion", "22.7.7.1");
    }

    /// <summary>Acp.</summary>
    public Term OuterArea { get; }

    public Term Ph { get; }

    public Term Fy { get; }

    /// <summary>At/s.</summary>
    public Term LegNeeded { get; }

    public Term LinkRatio { get; }

    /// <summary>Al.</summary>
    public Term BarsNeeded { get; }

    public Term Stress { get; }

    /// <summary>Null where the torque may be ignored, or the sheet has failed it for want of links.</summary>
    public static Torsion? Of(Calculation sheet, MemberBasis basis, Forces forces, bool isCompatibility)
    {
        var (wall, edition) = (basis.Member.Wall, basis.Edition);
        var Tu = sheet.Given("T_u", forces.T.Abs(), "factored torque");
        var Acp = sheet.Given("A_cp", wall.Area, "area, without flanges");
        var pcp = sheet.Given("p_cp", wall.Perimeter, "its perimeter");
        var strength = basis.Lambda * basis.CappedRoot;
        strength = forces.N == default ? strength : strength * AxialFactor(sheet, basis, forces.N, strength);

        var solid = wall.RealThickness is null ? Acp : sheet.Given("A_g,T", wall.Area - Voids(basis.Member), "less the voids");
        var threshold = strength * Pow(solid, 2) / pcp;
        threshold = edition == AciEdition.Metric ? 0.083 * threshold : threshold;
        if (Tu < sheet.Let("φT_th", Phi * threshold, Unit.kNm, "threshold", "22.7.4.1"))
        {
            sheet.Note("The torque is below the threshold, and is ignored.", "22.7.1.1");
            return null;
        }

        if (basis.Links is not { } links || links.Layout.Inclination < 90.deg)
        {
            sheet.Fail("torsion above the threshold, which needs upright closed links");
            return null;
        }

        return new Torsion(sheet, basis, isCompatibility ? Cut(sheet, basis, Tu, strength) : Tu, Acp);
    }

    /// <summary>The utilisation of the strength once some bars are set aside, by giving them a tension to carry.</summary>
    public Term StrengthBeside(Calculation sheet, Forces design, Term bars, string suffix = "")
    {
        var fy = sheet.Named("f_y,st", _basis.Member.YieldForce / _basis.Member.SteelArea);
        var tension = sheet.Let("N_T" + suffix, DesignStrength.GreatestPhi * bars * fy, Unit.kN, "tension of those bars");
        double utilisation = DesignStrength.Utilisation(_basis.Section, design with { N = design.N - tension.As<Force>() });
        return sheet.Found("u_M" + suffix, utilisation, "the strength, with that tension");
    }

    private static Term AxialFactor(Calculation sheet, MemberBasis basis, Force axial, Term strength)
    {
        var cracking = basis.Edition.Either(4, 0.33) * basis.Ag * strength;
        return sheet.Let("k_N", Sqrt(Max(1 + sheet.Named("N_u", axial) / cracking, 0)), Unit.None, "for Nu", "22.7.4.1");
    }

    private static Area Voids(MemberGeometry member) => member.Shape.FilledArea - member.Shape.Area;

    private static Term Cut(Calculation sheet, MemberBasis basis, Term Tu, Term strength)
    {
        // Here a greater Tcr is the safe side, so flanges count wherever they raise it.
        var (wall, whole) = (basis.Member.Wall, basis.Member.Shape);
        static double Size(Area area, Length perimeter) => Math.Pow(area / 1.mm2, 2) / (perimeter / 1.mm);
        var (area, perimeter) = Size(whole.FilledArea, whole.Perimeter) > Size(wall.Area, wall.Perimeter)
            ? (whole.FilledArea, whole.Perimeter)
            : (wall.Area, wall.Perimeter);
        var (Acp, pcp) = (sheet.Named("A_cp,cr", area), sheet.Named("p_cp,cr", perimeter));
        var cracking = basis.Edition.Either(4, 0.33) * strength * Pow(Acp, 2) / pcp;
        var limit = sheet.Let("φT_cr", Phi * cracking, Unit.kNm, "cracking torque", "22.7.5.1");
        if (Tu <= limit)
        {
            return Tu;
        }

        sheet.Warn("The torque is cut to φTcr. The adjoining members must carry the moments and shears that this sheds.");
        return limit;
    }
}
