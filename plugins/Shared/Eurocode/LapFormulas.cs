using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Laps of straight ribbed bars, in the form that EN 1992-1-1 and DSTU B V.2.6-156 share.</summary>
/// <param name="BondOf">The bond of a bar.</param>
/// <param name="Clauses">The code's own clauses.</param>
/// <param name="LappedShare">The share of the bars that are lapped within 0.65·l0 of the lap's middle.</param>
/// <param name="Gap">The clear distance between the two bars of a lap.</param>
internal sealed record LapFormulas(
    Func<Calculation, AnchoredBar, BondFormulas> BondOf, BondClauses Clauses, double LappedShare, Length Gap)
{
    // In diameters, between centres. Nearer bars touch, and farther ones are side bars or belong to another face.
    private const double NearestLayer = 1.26, FarthestLayer = 4.01;

    // Thin bars lie as far apart as their spacers make them.
    private static readonly Length SpacedLayer = 75.1.mm;

    // Below this a bar is as good as unstressed, and noise must not bring up the rules for tension.
    private static readonly Stress Unstressed = 0.1.MPa;

    public void Check(Section section, Forces forces, Length? provided, Calculation sheet)
    {
        var bars = sheet.CheckLap(section, forces, provided, Clauses.Code, LapLength);
        if (LappedShare > 0.5 && HasTensionInLayers(section, forces.WithoutNoise(section), bars))
        {
            var share = sheet.Given("ρ_1", LappedShare, "share of the bars that are lapped here");
            sheet.Criterion("η_layers", share / 0.5, "the share of bars in several layers that may be lapped", Clauses.Laps);
        }

        if (LappedShare >= 0.25 && bars.Any(bar => bar.Diameter >= 20.mm))
        {
            sheet.Warn($"From {20.mm}, a lap needs transverse steel of one bar's area ({Clauses.Laps}), which is not checked.");
        }

        CheckLargeBars(section, bars, sheet);
    }

    /// <summary>Whether one stretched bar lies close behind another, seen from the stretched face.</summary>
    private static bool HasTensionInLayers(Section section, Forces forces, IReadOnlyList<AnchoredBar> bars)
    {
        Bar[] stretched = [.. section.Bars.Where((_, i) => bars[i].Stress < -Unstressed)];
        var inwards = section.OwnDirections.MaxBy(own => forces.MomentTowards(own).Abs());
        var (cos, sin) = (inwards.Cos, inwards.Sin);
        bool IsBehind(Bar inner, Bar outer)
        {
            var (x, y) = (inner.X - outer.X, inner.Y - outer.Y);
            var (behind, beside) = (y * cos + x * sin, (x * cos - y * sin).Abs());
            var (one, other) = (inner.Diameter!.Value, outer.Diameter!.Value);
            var farthest = Length.Max(FarthestLayer * Length.Max(one, other), SpacedLayer);
            return behind > NearestLayer * (one + other) / 2 && behind < farthest && beside < 1.01 * behind;
        }

        return forces.M != default && stretched.Any(outer => stretched.Any(inner => IsBehind(inner, outer)));
    }

    private Term LapLength(Calculation sheet, AnchoredBar bar)
    {
        if (bar.Bundle.Count > 2 || (bar.Bundle.Count == 2 && bar.Diameter >= 32.mm))
        {
            throw new NotCoveredException(
                $"Only a pair that counts as less than {32.mm} may lap as one bar. The bars of this bundle must lap one by one, "
                + $"staggered ({Clauses.Bundles}).");
        }

        var bond = BondOf(sheet, bar);
        var (phi, lbrqd) = bond.BasicLength(sheet, bar);
        var alpha2 = bond.CoverFactor(sheet, bar, phi);
        var rho = sheet.Given("ρ_1", LappedShare, "share of the bars that are lapped here");
        var alpha6 = sheet.Let("α_6", Min(Max(Sqrt(rho / 0.25), 1), 1.5), Unit.None, "effect of that share", Clauses.Laps);
        var least = sheet.Let(
            "l_0,min", Max(0.3 * alpha6 * lbrqd, 15 * phi, sheet.Constant(200.mm)), Unit.mm, "least lap length", Clauses.Laps);
        var length = Max(alpha2 * alpha6 * lbrqd, least);
        if (Gap > Length.Min(4 * bar.Diameter, 50.mm))
        {
            length += sheet.Given("s", Gap, "gap between the lapped bars, which lengthens the lap");
        }

        return sheet.Let("l_0", length, Unit.mm, "design lap length", Clauses.Laps);
    }

    /// <summary>Large bars are lapped only in a member of 1 m or more, or at up to 80 % of their design strength.</summary>
    private void CheckLargeBars(Section section, IReadOnlyList<AnchoredBar> bars, Calculation sheet)
    {
        var worst = bars.Where(BondFormulas.IsLarge).MaxBy(bar => bar.Stress.Abs() / bar.Steel.Fyd);
        if (worst is null || worst.Stress.Abs() <= 0.8 * worst.Steel.Fyd)
        {
            return;
        }

        double leastSide = section.OwnDirections.Select(section.Reach).Min(reach => (reach.Max - reach.Min) / 1.m);
        if (Math.Round(leastSide, 6) < 1)
        {
            var sigma = sheet.Found("σ_large", worst.Stress.Abs(), $"stress in a lapped bar of {worst.Diameter}");
            var fyd = sheet.Given("f_yd", worst.Steel.Fyd, "its design strength");
            sheet.Criterion("η_large", sigma / (0.8 * fyd), "the stress at which a large bar may be lapped", Clauses.LargeBars);
        }
    }
}
