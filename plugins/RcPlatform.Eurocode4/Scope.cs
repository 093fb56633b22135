namespace RcPlatform.Methods;

/// <summary>A section against the limits of the simplified method: what is outside them, and what may be counted.</summary>
internal sealed class Scope
{
    private const double MostBars = 0.06, LeastBars = 0.003, Rounding = 1e-9;

    private readonly List<string> _breaches = [], _warnings = [];

    public Scope(Composite drawn)
    {
        var size = drawn.Outline.Bounds;
        Within(size.Height / size.Width, 0.2, 5, "The ratio of depth to width", "6.7.3.1(4)");
        Within(drawn.Concrete.Fck / 1.MPa, 20, 50, $"For C20/25 to C50/60, the fck of {drawn.Concrete.Name} in MPa", "6.7.1(2)");
        Within(drawn.Steel.Fy / 1.MPa, 215, 460, $"For S235 to S460, the fy of {drawn.Steel.Name} in MPa", "6.7.1(2)");

        WarnOfMaterials(drawn);

        var counted = drawn;
        double epsilon = Math.Sqrt(235.MPa / drawn.Steel.Fy);
        switch (drawn.Profile.Form)
        {
            case ShapeForm.ISection profile when drawn.Casing == Casing.Encased:
                counted = CountCover(drawn, profile);
                break;
            case ShapeForm.ISection profile:
                LocalBuckling("b/tf", profile.B / profile.Tf, "44ε", 44 * epsilon);
                break;
            case ShapeForm.Box box:
                LocalBuckling(
                    "h/t", Math.Max(box.Height / box.WebThickness, box.Width / box.FlangeThickness), "52ε", 52 * epsilon);
                break;
            case ShapeForm.Ring ring:
                LocalBuckling("d/t", ring.Diameter / ring.Thickness, "90ε²", 90 * epsilon * epsilon);
                break;
        }

        Counted = CountBars(counted);
    }

    /// <summary>The section without the cover and the bars that the method may not count.</summary>
    public Composite Counted { get; }

    /// <summary>Adds the member's own limits, puts the messages on the sheet, and says if the method applies.</summary>
    public bool Admits(Calculation sheet, double steelShare, double slenderness)
    {
        _warnings.ForEach(sheet.Warn);
        string?[] ofMember =
        [
            Outside(steelShare, 0.2, 0.9, "The steel contribution ratio δ", "6.7.1(4)"),
            Outside(slenderness, 0, 2, "The relative slenderness λ", "6.7.3.1(1)"),
        ];
        bool admits = true;
        foreach (string breach in _breaches.Concat(ofMember.OfType<string>()))
        {
            sheet.NotCovered(breach);
            admits = false;
        }

        return admits;
    }

    private static string? Outside(double value, double min, double max, string what, string clause) =>
        value >= min - Rounding && value <= max + Rounding
            ? null
            : $"{what} must be from {Notation.Number(min)} to {Notation.Number(max)} ({clause}), "
                + $"but it is {Notation.Number(value, 4)}.";

    private void Within(double value, double min, double max, string what, string clause)
    {
        if (Outside(value, min, max, what, clause) is { } breach)
        {
            _breaches.Add(breach);
        }
    }

    private void WarnOfMaterials(Composite drawn)
    {
        if (drawn.Concrete.AlphaCc != 1)
        {
            string alpha = $"{drawn.Concrete.Name} has αcc = {Notation.Number(drawn.Concrete.AlphaCc)} in its fcd";
            _warnings.Add(drawn.Casing == Casing.Filled
                ? $"{alpha}, but EN 1994-1-1 takes fcd = fck/γc (2.4.1.2). Leave AlphaCc at 1."
                : $"{alpha}, and the method's own 0.85 multiplies it (6.7.3.2(1)). Leave AlphaCc at 1.");
        }

        if (drawn.Concrete.Fcd > drawn.Concrete.Fck || drawn.BarSteel.Fsd > drawn.BarSteel.Fsk)
        {
            _warnings.Add("The design strength of the concrete or of the bars is above its characteristic strength (2.4.1.2).");
        }

        if (drawn.Bars.Length > 0 && (drawn.BarSteel.Fsk < 400.MPa || drawn.BarSteel.Fsk > 600.MPa))
        {
            _warnings.Add($"The code holds for bars from {400.MPa} to {600.MPa} (3.2), but these have {drawn.BarSteel.Fsk}.");
        }
    }

    private void LocalBuckling(string ratio, double value, string rule, double limit)
    {
        if (value > limit + Rounding)
        {
            _breaches.Add(
                $"The steel can buckle locally: {ratio} = {Notation.Number(value, 4)} "
                + $"exceeds {rule} = {Notation.Number(limit, 4)} (table 6.3).");
        }
    }

    private Composite CountCover(Composite drawn, ShapeForm.ISection profile)
    {
        var size = drawn.Outline.Bounds;
        var (cover, least) = (Length.Min(size.Width - profile.B, size.Height - profile.H) / 2, Length.Max(40.mm, profile.B / 6));
        if (cover / least < 1 - Rounding)
        {
            _breaches.Add($"The cover to the steel must be at least 40 mm and b/6 (6.7.5.1), here {least}, but it is {cover}.");
        }

        if (drawn.BarRatio < LeastBars)
        {
            _breaches.Add(
                $"Full encasement needs at least 0.3 % of bars (6.7.5.2), but has {Unit.Percent.Format(drawn.BarRatio)}.");
        }

        var counted = Shape.Rectangle(Length.Min(size.Width, 1.8 * profile.B), Length.Min(size.Height, 1.6 * profile.H));
        if (counted.Area / drawn.Outline.Area > 1 - Rounding)
        {
            return drawn;
        }

        PlacedBar[] inside = [.. drawn.Bars.Where(bar => counted.DepthOf(bar.X, bar.Y) / 1.mm > -1e-6)];
        int outside = drawn.Bars.Length - inside.Length;
        _warnings.Add(
            $"The cover is counted only up to 0.3h and 0.4b (6.7.3.1(2)), which leaves a {counted}."
            + (outside > 0 ? $" {outside} bars lie outside it, and are left out too." : ""));
        return drawn with { Outline = counted, Bars = inside };
    }

    private Composite CountBars(Composite section)
    {
        if (section.BarRatio <= MostBars)
        {
            return section;
        }

        _warnings.Add(
            $"The bars are {Unit.Percent.Format(section.BarRatio)} of the concrete, and only 6 % is counted (6.7.3.1(3)).");
        double share = MostBars / (1 + MostBars) * (1 + 1 / section.BarRatio);
        return section with { Bars = [.. section.Bars.Select(bar => bar with { Area = share * bar.Area })] };
    }
}
