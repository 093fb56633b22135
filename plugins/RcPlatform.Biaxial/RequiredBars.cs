using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Steps 2.2 to 2.4 of the paper: the bars that each plane needs, for one exponent and one diameter.</summary>
internal static class RequiredBars
{
    /// <summary>The layout with the fewest bars that give both areas; null if a plane needs more than bars can give.</summary>
    public static CornerLayout? For(Calculation sheet, CornerLayout layout, double exponent)
    {
        var (forces, box) = (layout.Forces, layout.Plain.Bounds);
        var resistances = new DesignResistances(layout.Plain.Parts[0].Material, layout.Steel.ForDiameter(layout.Diameter));

        sheet.Heading("Bars required");
        var b = sheet.Given("b", box.Width, "width");
        var h = sheet.Given("h", box.Height, "depth");
        var c = sheet.Given("c", layout.AxisDistance, "axis distance of the bars");
        Term? a = SkewRectangle.Counts(forces.Mx, forces) && SkewRectangle.Counts(forces.My, forces)
            ? sheet.Found("a_req", exponent, "exponent that the bars found allow", "(4)")
            : default(Term?);

        Area? InPlane(string i, string axis, Moment moment, Term width, Term height)
        {
            if (!SkewRectangle.Counts(moment, forces))
            {
                return default(Area);
            }

            var M = sheet.Given($"M_{axis}", moment.Abs(), "design moment, without its sign");
            var sigma = sheet.Let($"σ_{i}", M / (width * Pow(height - c, 2) / 6), Unit.MPa, "stress M/W", "step 2.2");

            // Each plane takes half of the sum (6). A plane that bends alone has all of it.
            var f = sheet.Let($"f_req,{i}", a is { } power ? sigma / Pow(0.5, 1 / power) : sigma, Unit.MPa, clause: "step 2.3");
            if (resistances.RatioFor(f.As<Stress>()) is not { } ratio)
            {
                return null;
            }

            var rho = sheet.Found($"ρ_req,{i}", ratio, "ratio that gives this design resistance", "step 2.4", Unit.Percent);
            return sheet.Let($"A_req,{i}", rho * width * (height - c), Unit.mm2, $"area required for M{axis}").As<Area>();
        }

        return InPlane("h", "x", forces.Mx, b, h) is { } forMx && InPlane("b", "y", forces.My, h, b) is { } forMy
            ? layout.Providing(forMx, forMy)
            : null;
    }
}
