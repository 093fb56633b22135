using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The paper's equations for the tension area, under its numbers.</summary>
internal static class Equations
{
    private const double ForceTolerance = 0.05, CrackingStrain = 0.0021;

    // The paper asks for x up to about 0.6·d, and accepts 0.61·d in its own example.
    public const double DeepestZone = 0.65;

    public static Term CurvedDiagram(EstimatedBeam beam)
    {
        var (sheet, M, b, d, fcd, fyd) = (beam.Sheet, beam.M, beam.b, beam.d, beam.fcd, beam.fyd);
        if (beam.Concrete.BilinearLimit is not null)
        {
            throw new NotCoveredException("This estimate integrates the polynomial curve, but the concrete is bilinear.");
        }

        var (εs, x) = BalancedState(beam);
        var εc1 = sheet.Given("ε_c1", beam.Concrete.PeakStrain, "strain at the concrete's strength", unit: Unit.Permille);
        var γ = sheet.Let("γ", beam.εcu1 / εc1, Unit.None, "ratio of the concrete's strains");
        var FA = sheet.Let("F_A", Integral(beam.Concrete, γ, order: 1), Unit.None, "area under the curve", "(3)");
        var FAM = sheet.Let("F_AM", Integral(beam.Concrete, γ, order: 2), Unit.None, "its first moment", "(4)");
        var κ = sheet.Let("κ", (beam.εcu1 + εs) / (d * εc1), Unit.perM, "relative curvature");

        var (moment, force, equation) = (M - b * fcd * FAM / Pow(κ, 2), b * fcd * FA / κ, "(5)");
        if (beam.CompressionBars(x) is var (Fs1, z1))
        {
            (moment, force, equation) = (moment - Fs1 * (x - z1), force + Fs1, "(6)");
        }

        var As = sheet.Let("A_s", moment / (fyd * (d - x)), Unit.mm2, "tension area", equation);
        var Fc = sheet.Let("F_c", force, Unit.kN, "compressive force", "(3)");
        var Fs = sheet.Let("F_s", As * fyd, Unit.kN, "tensile force", "(3)");
        if (As > 0 && Abs(Fc - Fs) > ForceTolerance * Max(Fc, Fs))
        {
            sheet.Warn($"The compressive force {Fc.As<Force>().ToString("F0")} and the tensile force "
                + $"{Fs.As<Force>().ToString("F0")} differ by more than 5 %: "
                + (Fc < Fs ? "take a higher concrete class or compression bars." : "the beam is below the balanced state."));
        }

        return As;
    }

    public static Term RectangularBlock(EstimatedBeam beam)
    {
        var (sheet, M, b, d, fcd, fyd) = (beam.Sheet, beam.M, beam.b, beam.d, beam.fcd, beam.fyd);
        var (_, balanced) = BalancedState(beam, "x_b");
        var λ = sheet.Given("λ", 0.8, "depth of the block over that of the compressed zone");

        // The paper has no compression bars here. They take their own couple, unless that leaves the concrete nothing.
        var bars = beam.CompressionBars(balanced);
        if (bars is var (Fs1, z1) && Fs1 * (d - z1) < M)
        {
            M = sheet.Let("M_c", M - Fs1 * (d - z1), Unit.kNm, "moment left to the concrete");
        }
        else if (bars is not null)
        {
            bars = null;
            sheet.Note("The compression bars are not needed, and are left out.");
        }

        var D = sheet.Let("D", 4 * Pow(d, 2) - 8 * M / (b * fcd), Unit.m2, "discriminant", "(10)");
        var x = D >= 0
            ? sheet.Let("x", (2 * d - Sqrt(D)) / (2 * λ), Unit.mm, "compressed depth", "(11)")
            : double.PositiveInfinity;
        if (x >= d)
        {
            throw new NotCoveredException(
                "No compressed zone above the bars carries the moment: take a larger beam, a higher class or compression bars.");
        }

        if (x > balanced)
        {
            sheet.Warn($"The compressed depth {x.As<Length>().ToString("F0")} is beyond the balanced depth "
                + $"{balanced.As<Length>().ToString("F0")}, so the bars do not reach their design strength.");
        }

        var force = λ * x * b * fcd;
        return sheet.Let("A_s", (bars is { } top ? force + top.Force : force) / fyd, Unit.mm2, "tension area", "(9)");
    }

    public static Term AnyDiagram(EstimatedBeam beam)
    {
        var (sheet, M, d, fyd) = (beam.Sheet, beam.M, beam.d, beam.fyd);
        var (_, x) = BalancedState(beam);
        var ξ = sheet.Let("ξ", x / d, Unit.None, "relative depth, which should not be much above 0.6");
        if (ξ > DeepestZone)
        {
            sheet.Warn($"The balanced depth is {Notation.Number(ξ.Value, 2)}·d, and the estimate holds up to about 0.6·d.");
        }

        var (moment, equation) = beam.CompressionBars(x) is var (Fs1, z1) ? (M - Fs1 * (x - z1), "(14)") : (M, "(12)");
        return sheet.Let("A_s", moment / (2 * fyd * (d - x)), Unit.mm2, "tension area", equation);
    }

    public static Term Exact(EstimatedBeam beam)
    {
        double Surplus(double area) => beam.ResistanceWith(area.mm2) / beam.M.As<Moment>() - 1;

        // Doubling from below finds the first area that is enough, even where more prestress would do harm.
        double limit = 0.1 * (beam.b * beam.d).Value, low = 1e-8 * limit;
        if (Surplus(low) >= 0)
        {
            throw new NotCoveredException("The beam carries the moment without the layer.");
        }

        for (double high = Math.Min(limit, (beam.M / (beam.fyd * beam.d)).Value); low < limit; high = Math.Min(limit, 1.5 * high))
        {
            if (Surplus(high) >= 0)
            {
                return beam.Sheet.Found("A_s", Numerics.Root(Surplus, low, high).mm2, "tension area that resists M");
            }

            low = high;
        }

        throw new NotCoveredException("No area up to 10 % of b·d carries the moment.");
    }

    /// <summary>Σ aₖ·γ^(k + order)/(k + order): F_A for order 1, and F_AM for order 2.</summary>
    public static Term Integral(DbnConcrete concrete, Term γ, int order)
    {
        Term sum = 0;
        for (int k = 1; k <= concrete.Coefficients.Count; k++)
        {
            double a = concrete.Coefficients[k - 1];
            var power = Pow(γ, k + order);
            sum = k == 1 ? a * power / (k + order) : a < 0 ? sum - -a * power / (k + order) : sum + a * power / (k + order);
        }

        return sum;
    }

    /// <summary>
    /// The concrete reaches εcu1 just as the layer reaches its design strength: the strain that it gains, and x.
    /// </summary>
    private static (Term εs, Term x) BalancedState(EstimatedBeam beam, string symbol = "x")
    {
        var (sheet, options) = (beam.Sheet, beam.Options);
        bool isTendon = options.Prestress != default;
        var εs = sheet.Let(isTendon ? "ε_p0" : "ε_s0", beam.fyd / beam.Es, Unit.Permille, "strain at the design strength");
        if (isTendon)
        {
            var prestress = sheet.Given("σ_p", options.Prestress, "prestress after losses");
            εs = sheet.Let("Δε", εs - prestress / beam.Es, Unit.Permille, "strain that the tendons gain", "(15)");
            if (εs > CrackingStrain && (options.Diameter ?? default) < 25.mm)
            {
                sheet.Warn($"The tendons gain a strain of {Unit.Permille.Format(εs.Value)}. "
                    + "Above 2.1 ‰, crack width tends to govern bars under Ø25: check it, or raise the prestress.");
            }
        }

        var x = beam.d * beam.εcu1 / (beam.εcu1 + εs);
        return (εs, sheet.Let(symbol, x, Unit.mm, "balanced depth", isTendon ? "(15)" : "(13)"));
    }
}
