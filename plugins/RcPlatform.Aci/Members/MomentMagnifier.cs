using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>6.2.5 and 6.6.4.5: the magnified moment in each plane of a non-sway column.</summary>
internal sealed class MomentMagnifier : ISecondOrderMethod
{
    // The solver's rounding must not make the end govern beside a moment that was not magnified.
    private const double ClearlyWorse = 1 + 1e-6;

    private readonly AciColumn _column;
    private readonly AciSection _section;
    private readonly Term _axial, _modulus, _sustained;
    private (Forces Forces, double Utilisation) _last;

    public MomentMagnifier(Calculation sheet, AciColumn column, AciSection section, Forces forces)
    {
        (_column, _section) = (column, section);
        sheet.Heading("Slenderness");
        if (forces.WithoutNoise(section.Given).N > default(Force))
        {
            sheet.Note("The imperfection is the least moment of a slender plane.", "6.6.4.5.4");
            _axial = sheet.Given("P_u", forces.N, "factored axial force");
            _modulus = sheet.Given("E_c", section.Concretes.Min(concrete => concrete.Ec), "the concrete's modulus", "19.2.2.1");
            _sustained = sheet.Given("β_dns", column.SustainedShare, "sustained share of Pu", "6.6.4.4.4");
        }
    }

    // A short column has the same forces in every pair.
    public double Utilisation(Forces forces) =>
        (_last = forces == _last.Forces ? _last : (forces, DesignStrength.Utilisation(_section, forces))).Utilisation;

    /// <summary>φ grows with the moment, so a column's end can fail under M2 where its middle passes under more.</summary>
    public void JudgeEnd(Calculation sheet, Forces firstOrder, double magnified)
    {
        double atEnd = Utilisation(firstOrder);
        if (atEnd > ClearlyWorse * magnified)
        {
            var ratio = sheet.Found("η_2", atEnd, "the strength's utilisation under the first-order moments");
            sheet.Criterion("η_end", ratio, "the strength at the column's end", "22.4");
        }
    }

    public PlaneMoments? Moments(Calculation sheet, BucklingPlane plane)
    {
        if (sheet.IsRecording)
        {
            sheet.Heading($"Bending about {plane.Axis}");
        }

        var klu = sheet.Given(plane.Symbol("l_e"), plane.EffectiveLength, "effective length, k·lu");
        var M2 = sheet.Given(plane.Symbol("M_2"), plane.Moment, "larger end moment");

        // With no moment at either end, nothing bends the column into double curvature.
        double single = plane.Moment == default ? 1 : plane.EndMomentRatio;
        var ends = sheet.Given(plane.Symbol("r_M"), 0 - single, "M1/M2, negative in single curvature");
        var r = sheet.Named("r", plane.Section.Radius);
        var slenderness = sheet.Let(plane.Symbol("λ"), klu / r, Unit.None, "slenderness");
        var limit = sheet.Let(plane.Symbol("λ_lim"), Min(34 + 12 * ends, 40), Unit.None, "short up to this", "6.2.5.1");
        if (slenderness <= limit)
        {
            return new PlaneMoments(M2, M2);
        }

        var Pc = CriticalLoad(sheet, plane, klu);
        if (_axial >= 0.75 * Pc)
        {
            sheet.Fail("buckling: the axial force reaches 0.75Pc");
            return null;
        }

        return Magnified(sheet, plane, M2, ends, Pc);
    }

    private Term CriticalLoad(Calculation sheet, BucklingPlane plane, Term klu)
    {
        var Ig = sheet.Given(plane.Symbol("I_g"), plane.Section.Inertia, "of the gross concrete");
        var brief = _column.UseGrossStiffness
            ? 0.4 * _modulus * Ig
            : 0.2 * _modulus * Ig + sheet.Given(plane.Symbol("EI_se"), plane.Section.BarStiffness, "Es·Ise, of the bars");
        var EI = sheet.Let(plane.Symbol("EI_eff"), brief / (1 + _sustained), Unit.kNm2, "effective stiffness", "6.6.4.4.4");
        return sheet.Let(plane.Symbol("P_c"), Pow(sheet.Pi, 2) * EI / Pow(klu, 2), Unit.kN, "critical load", "6.6.4.4.2");
    }

    private PlaneMoments Magnified(Calculation sheet, BucklingPlane plane, Term M2, Term ends, Term Pc)
    {
        Term Magnifier(string symbol, Term Cm, string description) =>
            sheet.Let(plane.Symbol(symbol), Max(Cm / (1 - _axial / (0.75 * Pc)), 1), Unit.None, description, "6.6.4.5.2");

        var h = sheet.Named("h", plane.Section.Depth);
        var eccentricity = sheet.Constant(_section.Edition.Either(0.6.inch, 15.mm)) + 0.03 * h;
        var least = sheet.Let(plane.Symbol("M_2,min"), _axial * eccentricity, Unit.kNm, "least moment", "6.6.4.5.4");
        var Cm = sheet.Let(plane.Symbol("C_m"), 0.6 - 0.4 * ends, Unit.None, "for the moment's diagram", "6.6.4.5.3");
        var own = Magnifier("δ", Cm, "magnifier");
        bool leastGoverns = least > M2;
        var delta = leastGoverns && Cm < 1 ? Magnifier("δ_min", 1, "magnifier of the least moment, with Cm = 1") : own;
        sheet.Rule(plane.Symbol("η_δ"), delta / 1.4, "the limit on the magnifier", "6.2.5.3");
        return new PlaneMoments(delta * (leastGoverns ? least : M2), own * M2) { Least = least.As<Moment>() };
    }
}
