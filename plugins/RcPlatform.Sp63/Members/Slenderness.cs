using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The accidental eccentricity of 8.1.7, and the factor η of 8.1.15, in each plane of a column.</summary>
internal sealed class Slenderness : ISecondOrderMethod
{
    private const double ShortUpTo = 14, MostlyLongTerm = 0.9;

    private readonly Sp63Column _column;
    private readonly MemberGeometry _member;
    private readonly Term _axial, _length, _modulus, _longTerm;

    public Slenderness(Calculation sheet, Sp63Column column, MemberGeometry member, Forces forces)
    {
        (_column, _member) = (column, member);
        sheet.Heading("Slenderness");
        if (column.AboutX.EndMomentRatio != 1 || column.AboutY.EndMomentRatio != 1)
        {
            sheet.Warn("EndMomentRatio is not used: SP 63 has no factor for end moments.");
        }

        if (forces.WithoutNoise(member.Section).N <= default(Force))
        {
            return;
        }

        if (column.LongTermShare > MostlyLongTerm && column.GammaB1 == 1)
        {
            sheet.Warn("The load is taken as almost wholly long-term, but γb1 is 1. Set GammaB1 = 0.9, or give LongTermShare.");
        }

        _axial = sheet.Given("N_Ed", forces.N, "axial force");
        _length = sheet.Given("l", column.Length, "length between restraints", unit: Unit.m);
        _modulus = sheet.Given("E_b", ShearBasis.Weakest(member.Section, sheet).Eb, "the concrete's modulus");
        _longTerm = sheet.Given("φ_l", 1 + column.LongTermShare, "1 + Ml1/M1, for long-term load", "8.1.15");
    }

    /// <summary>The greater l0/i of the two planes; zero with no compression.</summary>
    public double Greatest { get; private set; }

    public double Utilisation(Forces forces) => _column.Strength.Utilisation(_member.Section, forces);

    public PlaneMoments? Moments(Calculation sheet, BucklingPlane plane)
    {
        if (sheet.IsRecording)
        {
            sheet.Heading($"Bending about {plane.Axis}");
        }

        var (N, h) = (_axial, sheet.Given(plane.Symbol("h"), plane.Section.Depth, "depth in this plane"));
        var l0 = sheet.Given(plane.Symbol("l_0"), plane.EffectiveLength, "effective length", unit: Unit.m);
        var M = sheet.Given(plane.Symbol("M"), plane.Moment, "first-order moment");
        var ea = sheet.Let(
            plane.Symbol("e_a"), Max(_length / 600, h / 30, sheet.Constant(10.mm)), Unit.mm, "accidental eccentricity", "8.1.7");
        var e0 = sheet.Let(
            plane.Symbol("e_0"), _column.Indeterminate ? Max(M / N, ea) : M / N + ea, Unit.mm, "eccentricity", "8.1.7");
        var lambda = sheet.Let(plane.Symbol("λ"), l0 / sheet.Named("i", plane.Section.Radius), Unit.None, "slenderness");
        Greatest = Math.Max(Greatest, lambda.Value);

        var accidental = (N * ea).As<Moment>();
        var first = _column.Indeterminate
            ? new PlaneMoments(N * e0, M) { Least = accidental }
            : new PlaneMoments(N * e0, M) { Imperfection = accidental };
        if (lambda <= ShortUpTo || _column.ForcesAreSecondOrder)
        {
            sheet.Note(
                _column.ForcesAreSecondOrder ? "The forces are second-order, so η is 1." : "l0/i is at most 14, so η is 1.");
            return first;
        }

        if (Magnification(sheet, plane, e0 / h, l0, withAccidental: true) is not { } eta)
        {
            return null;
        }

        if (plane.Moment == default)
        {
            return first with { Imperfect = N * e0 * eta };
        }

        // A smaller eccentricity leaves the column stiffer, so this one cannot buckle.
        bool isAsStiff = Relative(M / N / h).Value == Relative(e0 / h).Value;
        var without = isAsStiff ? eta : Magnification(sheet, plane, M / N / h, l0, withAccidental: false)!.Value;
        return first with { Imperfect = N * e0 * eta, Perfect = M * without };
    }

    private static Term Relative(Term eccentricity) => Min(Max(eccentricity, 0.15), 1.5);

    private Term? Magnification(Calculation sheet, BucklingPlane plane, Term eccentricity, Term l0, bool withAccidental)
    {
        string Symbol(string symbol) => withAccidental || !sheet.IsRecording ? plane.Symbol(symbol) : plane.Symbol(symbol) + ",0";

        string description = withAccidental ? "relative eccentricity" : "the same without ea, for the other pair";
        var delta = sheet.Let(Symbol("δ_e"), Relative(eccentricity), Unit.None, description, "8.1.15");
        var kb = sheet.Let(Symbol("k_b"), 0.15 / (_longTerm * (0.3 + delta)), Unit.None, "the concrete's factor", "8.1.15");
        var stiffness =
            kb * _modulus * sheet.Named("I", plane.Section.Inertia) + 0.7 * sheet.Named("EI_s", plane.Section.BarStiffness);
        var D = sheet.Let(Symbol("D"), stiffness, Unit.kNm2, "stiffness", "8.1.15");
        var Ncr = sheet.Let(Symbol("N_cr"), Pow(sheet.Pi, 2) * D / Pow(l0, 2), Unit.kN, "critical force", "8.1.15");
        if (_axial >= Ncr)
        {
            sheet.Fail("buckling: the axial force reaches the critical force");
            return null;
        }

        return sheet.Let(Symbol("η"), 1 / (1 - _axial / Ncr), Unit.None, "magnification", "8.1.15");
    }
}
