namespace RcPlatform;

/// <summary>
/// An <see cref="IStrainLimitRule"/> on one part: its own most compressed edge against the least of all concrete.
/// </summary>
internal sealed class RuleLimit
{
    /// <summary>A rule that allows the law's own limit, but for this much rounding, adds nothing to it.</summary>
    private const double SameStrain = 1e-14;

    /// <summary>The step in the edges' ratio that gives a rule's slope. The slope only steers Newton.</summary>
    private const double RatioStep = 1e-6;

    /// <summary>As many halvings as a double has bits.</summary>
    private const int Halvings = 54;

    private readonly IStrainLimitRule _rule;
    private readonly Vertex[] _own, _whole;
    private readonly double _initial, _lawLimit;
    private readonly StrainLimit _limit;

    public RuleLimit(Region region, List<Vertex> concrete)
    {
        var part = region.Part;
        (_rule, _own, _initial, _lawLimit) = (part.Law.LimitRule!, region.Hull, part.InitialStrain, part.Law.MaxStrain);
        _whole = Rings.Hull([.. concrete, .. _own]);
        _limit = new(LimitKind.Rule, part.Material,
            $"the strain limit of {part.Material.Name} in a wholly compressed section ({_rule.Name})");
        if (!(Math.Min(Allowed(0), Allowed(1)) > Math.Max(_initial, 0)))
        {
            throw new InputException(
                $"The rule '{_rule.Name}' must allow {part.Material.Name} more than its initial strain, and more than none.");
        }
    }

    public void Tighten(Triple plane, ref Gauge gauge)
    {
        Triple top = Extreme(_own, plane), bottom = Extreme(_whole, -1 * plane);
        double most = top.Dot(plane), least = bottom.Dot(plane);
        if (most <= 0)
        {
            return;
        }

        double scale = _initial == 0 ? Allowed(least / most) / most : Scale(most, least);
        double edge = scale * most + _initial, ratio = (scale * least + _initial) / edge;
        if (scale * gauge.Level >= 1 || edge >= _lawLimit * (1 - SameStrain))
        {
            return;
        }

        // The limit is edge = Allowed(ratio); its normal follows from the rule's slope.
        double step = ratio < 0.5 ? RatioStep : -RatioStep;
        double slope = (Allowed(ratio + step) - Allowed(ratio)) / step / edge;
        var normal = (1 + slope * ratio) * top - slope * bottom;
        gauge = new(1 / scale, normal / (scale * normal.Dot(plane)), _limit);
    }

    private static Triple Extreme(Vertex[] hull, Triple plane)
    {
        var (best, highest) = (hull[0], double.NegativeInfinity);
        foreach (var corner in hull)
        {
            double strain = corner.X * plane.U + corner.Y * plane.V;
            (best, highest) = strain > highest ? (corner, strain) : (best, highest);
        }

        return Triple.StrainRow(best);
    }

    private double Allowed(double ratio) => _rule.MaxStrain(Math.Clamp(ratio, 0, 1));

    /// <summary>With an initial strain the edges' ratio changes as the plane grows, so the scale is a root.</summary>
    private double Scale(double most, double least)
    {
        double low = Math.Max(_initial, 0), high = Math.Max(Allowed(0), Allowed(1));
        for (int i = 0; i < Halvings; i++)
        {
            double edge = (low + high) / 2, ratio = ((edge - _initial) / most * least + _initial) / edge;
            (low, high) = edge > Allowed(ratio) ? (low, edge) : (edge, high);
        }

        return (high - _initial) / most;
    }
}
