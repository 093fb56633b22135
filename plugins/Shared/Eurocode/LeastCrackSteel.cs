using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// The steel that takes over the concrete's tension as it cracks: As·σs ≥ kc·k·fct,eff·Act, in each web and flange.
/// </summary>
internal sealed class LeastCrackSteel(ServiceClauses code, Stress? barStress, Stress? tensileStrength)
{
    private const string Subject = "The least steel for cracking";

    /// <summary>A skew moment bends a section about each of its own axes that has this share of it.</summary>
    private const double SkewShare = 0.51;

    /// <summary>A bar within this many mm of the neutral axis lies on it, and counts by half.</summary>
    private const double OnAxis = 0.1;

    /// <summary>A piece with less than this share of the section's area is a sliver from rounding.</summary>
    private const double Sliver = 1e-3;

    public void Judge(Calculation sheet, Section section, Forces forces)
    {
        var concrete = ServiceMaterials.Concretes(section, Subject).MaxBy(each => each.Fctm.Megapascals)!;
        sheet.WarnOfMixedCodes("least steel", code.Code, section);
        sheet.WarnOfUnusedLaws(section);
        forces = forces.WithoutNoise(section);
        var uncracked = section.Elastic(cracked: false).Solve(forces);
        PartState[] parts = [.. uncracked.Parts.Where(part => !part.Part.IsSteel)];
        if (parts.All(part => part.MinStrain >= 0))
        {
            sheet.Warn(
                "These forces stretch no concrete, so they ask for no steel. For restraint, give a tensile N or a moment.");
            sheet.Criterion("η", 0, "no tension", code.LeastSteel);
            return;
        }

        var fct = sheet.Given("f_ct,eff", tensileStrength ?? concrete.Fctm, "tensile strength when the first cracks form");
        var prestress =
            section.Bars.Sum(bar => -(bar.Material.Law(Purpose.ShortTerm).StressAt(Math.Min(bar.InitialStrain, 0)) * bar.Area));
        var N = sheet.Given("N", forces.N + prestress, "axial force in service with any prestress, compression positive");
        var sigmaC = sheet.Let("σ_c", N / sheet.Given("A_c", section.Gross.Area), Unit.MPa, "mean stress", code.LeastSteel);
        bool isTie = parts.All(part => part.MaxStrain <= 0);
        foreach (var up in Directions(uncracked, isTie))
        {
            var cut = new WebAndFlanges(section, up);
            double centroid = cut.Level(section.Gross.CentroidX, section.Gross.CentroidY);

            // Just before cracking the stress runs from fct at the edge, through σc at the centroid, to zero at this level.
            double axis = isTie || sigmaC <= -fct
                ? double.PositiveInfinity
                : cut.Bottom + (centroid - cut.Bottom) * (fct / (fct + sigmaC)).Value;

            // The far side's bars, and its flange, count only where the forces themselves stretch them.
            double barsUpTo = isTie ? axis
                : sigmaC < 0 ? Math.Max(centroid, cut.Top - CompressedDepth(uncracked, cut))
                : centroid;
            foreach (var part in cut.Parts.Where(part => isTie || part.Bottom == cut.Bottom))
            {
                JudgePart(sheet, section, new Zone(cut, part, axis, barsUpTo), fct, sigmaC);
            }
        }
    }

    private static double CompressedDepth(SectionState uncracked, WebAndFlanges cut)
    {
        double least = uncracked.Parts.Min(part => part.MinStrain), greatest = uncracked.Parts.Max(part => part.MaxStrain);
        return (cut.Top - cut.Bottom) * greatest / (greatest - least);
    }

    private static IEnumerable<Angle> Directions(SectionState uncracked, bool isTie)
    {
        var outline = ConcreteOutline.Of(uncracked.Section);
        if (isTie)
        {
            return outline.IsRound ? [outline.Axis] : [outline.Axis, outline.Axis + 90.deg];
        }

        // Prestress can outweigh the moment, and stretch the other side.
        var (bent, forces) = (uncracked.NeutralAxis?.Direction ?? default, uncracked.Forces);
        var direction = forces.M != default && (forces.Direction - bent).Cos > 0 ? forces.Direction : bent;
        var nearest = outline.AxisNearest(direction);
        return new[] { nearest, nearest + 90.deg, nearest - 90.deg }.Where(axis => (axis - direction).Cos >= SkewShare);
    }

    private void JudgePart(Calculation sheet, Section section, Zone zone, Term fct, Term sigmaC)
    {
        var (cut, part) = (zone.Cut, zone.Part);
        var stretched = cut.Below(part, zone.Axis);
        var area = stretched.Sum(shape => shape.Area);
        if (area <= Sliver * section.Gross.Area)
        {
            return;
        }

        sheet.Heading($"Least steel in the {part.Name}");
        var Act = sheet.Found("A_ct", area, "concrete in tension just before it cracks");
        var size = part.IsFlange
            ? sheet.Given("b_f", cut.WidthOf(stretched), "width of the flange")
            : sheet.Given("h", (cut.Top - cut.Bottom).mm, "depth");
        var k = sheet.Let(
            "k", Min(Max(1 - 0.35 * (size - sheet.Constant(300.mm)) / sheet.Constant(500.mm), 0.65), 1), Unit.None,
            "relief by self-equilibrating stresses", code.LeastSteel);
        var kc = double.IsInfinity(zone.Axis) ? sheet.Given("k_c", 1, "the whole section is in tension", code.LeastSteel)
            : part.IsFlange ? FlangeFactor(sheet, zone, stretched, Act, fct)
            : WebFactor(sheet, size, fct, sigmaC);
        JudgeBars(sheet, section, zone, kc * k * fct * Act);
    }

    private Term WebFactor(Calculation sheet, Term h, Term fct, Term sigmaC)
    {
        var hStar = sheet.Let("h_*", Min(h, sheet.Constant(1000.mm)), Unit.mm, clause: code.LeastSteel);
        var k1 = sigmaC >= 0
            ? sheet.Given("k_1", 1.5, "no axial tension", code.LeastSteel)
            : sheet.Let("k_1", 2 * hStar / (3 * h), Unit.None, "axial tension", code.LeastSteel);
        return sheet.Let(
            "k_c", Min(Max(0.4 * (1 - sigmaC / (k1 * (h / hStar) * fct)), 0), 1), Unit.None, "spread of stress", code.LeastSteel);
    }

    private Term FlangeFactor(Calculation sheet, Zone zone, Shape[] stretched, Term Act, Term fct)
    {
        double StressShare(AreaProperties piece) =>
            (zone.Axis - zone.Cut.Level(piece.CentroidX, piece.CentroidY)) / (zone.Axis - zone.Cut.Bottom);

        var force = stretched.Sum(shape => fct.As<Stress>() * shape.Area * StressShare(shape.Properties));
        var Fcr = sheet.Found("F_cr", force, "tension in the flange just before it cracks");
        return sheet.Let("k_c", Max(0.9 * Fcr / (Act * fct), 0.5), Unit.None, "spread of stress", code.LeastSteel);
    }

    private void JudgeBars(Calculation sheet, Section section, Zone zone, Term released)
    {
        var bars = section.Bars.Where(bar => bar.InitialStrain >= 0 && zone.Cut.Holds(zone.Part, bar))
            .Select(bar => (Bar: bar, Below: zone.BarsUpTo - zone.Cut.Level(bar.X, bar.Y))).Where(at => at.Below > -OnAxis)
            .Select(at => (
                Area: at.Below < OnAxis ? at.Bar.Area / 2 : at.Bar.Area, Fyk: ServiceMaterials.YieldStrength(at.Bar, Subject)))
            .ToArray();
        string subject = $"the least steel for cracking in the {zone.Part.Name}";
        if (released.Value == 0)
        {
            sheet.Criterion("η", 0, $"{subject}: the compression asks for none", code.LeastSteel);
            return;
        }

        if (bars.Length == 0)
        {
            sheet.Fail($"{subject}: it has no ordinary bars in tension");
            return;
        }

        var area = bars.Sum(bar => bar.Area);
        var As = sheet.Given("A_s", area, "bars in tension there; tendons are left out");
        var allowed = bars.Sum(bar => bar.Area * Stress.Min(bar.Fyk, barStress ?? bar.Fyk)) / area;
        var sigmaS = sheet.Given("σ_s", allowed, "their stress allowed, at most fyk");
        var least = sheet.Let("A_s,min", released / sigmaS, Unit.mm2, "least area", code.LeastSteel);
        sheet.Criterion("η", least / As, subject, code.LeastSteel);
    }

    /// <summary>A part, the level of the neutral axis just before cracking, and the level up to which bars count.</summary>
    private sealed record Zone(WebAndFlanges Cut, WebAndFlanges.Piece Part, double Axis, double BarsUpTo);
}
