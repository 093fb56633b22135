using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The strength of a rectangle in skew bending with no axial force, by the method of design resistances. The general
/// model is worked beside it, and the larger utilisation decides.
/// </summary>
public sealed record DesignResistanceBiaxial : IDesignCheck
{
    /// <inheritdoc/>
    public string Name => "Skew bending by design resistances";

    /// <summary>The exponent a of (4), from 0.5 to 4. By default it follows the ratio of reinforcement.</summary>
    public double? Exponent { get; init => field = value is { } a ? Require.Between(a, 0.5, 4, nameof(Exponent)) : null; }

    /// <summary>The paper's first task: the moment resisted at the angle β, where tan β = My/Mx.</summary>
    /// <exception cref="NotCoveredException">The section is outside the method's range.</exception>
    public BiaxialResistance Resistance(Section section, Angle direction)
    {
        var unit = Forces.Bending(1.kNm, Require.Finite(direction));
        RequireScope(Require.NotNull(section), unit);
        double utilisation = Utilisation(Calculation.Unrecorded(), section, unit).Value;
        var design = section.ForStrength();
        var limit = design.Resistance(unit)?.State
            ?? throw new NotCoveredException($"The section resists no moment at {direction}.");
        return new(unit.M / utilisation, limit.Forces.M, SkewRectangle.ZoneOf(limit));
    }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        RequireScope(section, forces);
        if (SkewRectangle.DirectionOf(section, aboutX: true) is { Radians: not 0 } up)
        {
            sheet.Note($"The method's x and y are the rectangle's own axes, which lie {up} clockwise from the drawing's.");
        }

        if (forces.M != default)
        {
            sheet.Criterion("η_m", Utilisation(sheet, section, forces), "the method of design resistances", "(4), (6)");
        }

        if (sheet.CheckResistance(section.ForStrength(), forces, "(1) to (3)", "the general model") is { } limit)
        {
            SkewRectangle.NoteZone(sheet, limit.State);
        }
    }

    /// <summary>The paper's recommendation. A ratio on a boundary belongs to the band below it.</summary>
    internal static double ExponentFor(double ratio) => Math.Round(ratio, 12) switch
    {
        <= 0.0125 => 4,
        <= 0.015 => 3,
        <= 0.02 => 2,
        _ => 1,
    };

    private static void RequireScope(Section section, Forces forces)
    {
        SkewRectangle.RequireScope(section, forces);
        if (section.GivenLaws is [var (material, law), ..])
        {
            throw new NotCoveredException(
                $"Design resistances come from {material.Name}'s own law, not from '{law.Name}' of WithLaws. "
                + "Build the section of that law instead.");
        }
    }

    /// <summary>The paper's b·dh, where h is the longer side however the beam is drawn. A square takes the safer plane.</summary>
    private static Term WorkingArea(BendingPlane[] planes, Term ofFirst, Term ofSecond) =>
        Math.Round(planes[0].Height / planes[1].Height, 9) switch
        {
            > 1 => ofFirst,
            < 1 => ofSecond,
            _ => Min(ofFirst, ofSecond),
        };

    private static (Term Acting, Term Resisted, Term WorkingArea) InPlane(Calculation sheet, BendingPlane plane, Forces forces)
    {
        var (i, axis, side) = plane.AboutX ? ("h", "x", "b") : ("b", "y", "h");
        sheet.Heading($"The plane of M{axis}");
        var M = sheet.Given($"M_{axis}", plane.MomentOf(forces).Abs(), "design moment, without its sign");
        var b = sheet.Given(side, plane.Width, "width across this plane");
        var As = sheet.Found($"A_s,{i}", plane.BarArea, "bars on the stretched side of the centre line");
        var d = sheet.Found($"d_{i}", plane.EffectiveDepth, "depth to their centroid");
        sheet.Let($"ρ_{i}", As / (b * d), Unit.Percent, "ratio of reinforcement");
        var f = sheet.Found($"f_{i}", plane.DesignResistance, "design resistance at that ratio, by the deformation method");
        var W = sheet.Let($"W_{i}", b * Pow(d, 2) / 6, Unit.cm3, "section modulus", "(5)");
        return (M, sheet.Let($"M_{i}", f * W, Unit.kNm, "resistance in this plane alone", "(5)"), b * d);
    }

    private Term Utilisation(Calculation sheet, Section section, Forces forces)
    {
        var planes = SkewRectangle.Planes(section, forces);
        var (Mx, Mh, areaH) = InPlane(sheet, planes[0], forces);
        if (planes.Length == 1)
        {
            return Mx / sheet.Let("M_u", Mh, Unit.kNm, "resistance by the method: the bending is plane");
        }

        if (section.ForStrength().Parts[0].Law.TangentAt(0) == default)
        {
            sheet.Warn("A stress block overstates a compressed zone that narrows to a corner, by up to 10 %. Use a curved law.");
        }

        var (My, Mb, areaB) = InPlane(sheet, planes[1], forces);
        sheet.Heading("Both planes together");
        var As = sheet.Given("A_s", section.Bars.Sum(bar => bar.Area), "all bars");
        var rho = sheet.Let("ρ", As / WorkingArea(planes, areaH, areaB), Unit.Percent, "ratio of reinforcement");
        if (rho < 0.005)
        {
            sheet.Warn("The paper states no exponent below 0.5 % of reinforcement, and this section has less.");
        }

        var a = sheet.Given(
            "a", Exponent ?? ExponentFor(rho.Value), Exponent is null ? "exponent for that ratio" : "exponent", "(4)");
        var tan = sheet.Let("tanβ", My / Mx, Unit.None, "slope of the plane of loading");
        var Mxu = sheet.Let(
            "M_x,u", Mh * Mb / Pow(Pow(Mb, a) + Pow(Mh * tan, a), 1 / a), Unit.kNm, "Mx at the resistance", "(10)");
        sheet.Let("M_u", Mxu * Sqrt(1 + Pow(tan, 2)), Unit.kNm, "resistance by the method, Mx/cos β");
        sheet.Show(() => Contours(section, planes, forces, Mh.As<Moment>(), Mb.As<Moment>(), a.Value));
        return Pow(Pow(Mx / Mh, a) + Pow(My / Mb, a), 1 / a);
    }

    /// <summary>The curve (4) and the general model's, in the quadrant of the load.</summary>
    private static Chart Contours(Section section, BendingPlane[] planes, Forces forces, Moment Mh, Moment Mb, double a)
    {
        Angle[] angles = [.. Enumerable.Range(0, 31).Select(step => 3.deg * step)];
        var (h, b) = (planes[0], planes[1]);
        (double, double) Point(Forces at) => (b.MomentOf(at).Abs() / 1.kNm, h.MomentOf(at).Abs() / 1.kNm);
        Forces ByMethod(Angle at) => h.Bending(Mh * Math.Pow(at.Cos, 2 / a)) + b.Bending(Mb * Math.Pow(at.Sin, 2 / a));
        Forces? ByGeneralModel(Angle at) => section.ForStrength()
            .Resistance(h.Bending(h.MomentOf(forces) * at.Cos) + b.Bending(b.MomentOf(forces) * at.Sin))?.State.Forces;

        return new Chart("The method beside the general model", "|My| (kNm)", "|Mx| (kNm)") { EqualScales = true }
            .WithLine("general model", angles.Select(ByGeneralModel).OfType<Forces>().Select(Point))
            .WithDashedLine($"equation (4), a = {Notation.Number(a)}", angles.Select(ByMethod).Select(Point))
            .WithPoints("load", [Point(forces)]);
    }
}
