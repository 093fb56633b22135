namespace RcPlatform.Methods;

/// <summary>A column's bars in its own axes: their symmetry, and the steel with which they are counted.</summary>
internal static class ColumnBars
{
    /// <summary>The bars as seen with this direction upwards.</summary>
    public static PlacedBar[] Turned(PlacedBar[] bars, Angle up) =>
        [.. bars.Select(bar => bar with { X = bar.X * up.Cos - bar.Y * up.Sin, Y = bar.X * up.Sin + bar.Y * up.Cos })];

    /// <summary>The index of a bar that lacks a mirror image about either axis; −1 if none does.</summary>
    public static int FindUnpaired(PlacedBar[] bars)
    {
        Area AreaAt(Length x, Length y) =>
            bars.Where(bar => CompositeReader.Near(bar.X, x) && CompositeReader.Near(bar.Y, y)).Sum(bar => bar.Area);
        bool Differ(Area a, Area b) => Math.Abs(a / b - 1) > 1e-3;
        return Array.FindIndex(bars, bar =>
            Differ(AreaAt(-bar.X, bar.Y), AreaAt(bar.X, bar.Y)) || Differ(AreaAt(bar.X, -bar.Y), AreaAt(bar.X, bar.Y)));
    }

    /// <summary>In a round tube only the bars have axes. The one nearest to the vertical, or else the vertical.</summary>
    public static Angle AxisOfSymmetry(PlacedBar[] bars)
    {
        // An axis halves the angle between a bar and its image.
        static double Bearing(PlacedBar bar) => Math.Atan2(bar.X / 1.mm, bar.Y / 1.mm);
        double first = Bearing(bars.DefaultIfEmpty().MaxBy(bar => bar.X * bar.X + bar.Y * bar.Y));
        return bars.Select(bar => Math.IEEERemainder((first + Bearing(bar)) / 2, Math.PI / 2)).Prepend(0).OrderBy(Math.Abs)
            .Select(lean => lean.rad).FirstOrDefault(up => FindUnpaired(Turned(bars, up)) < 0);
    }

    /// <summary>Whether the bars, which are symmetric about both axes, are as stiff about one as about the other.</summary>
    public static bool AreAlikeAllRound(PlacedBar[] bars) =>
        bars.Sum(bar => bar.Area * (bar.X * bar.X - bar.Y * bar.Y)).Abs()
        <= 1e-3 * bars.Sum(bar => bar.Area * (bar.X * bar.X + bar.Y * bar.Y));

    /// <summary>The formulas have one fsd, for tension and compression alike, so the lowest stands for all.</summary>
    public static BarSteel Weakest(Section section, IConcrete concrete)
    {
        BarSteel Read(IMaterial material)
        {
            var law = material.Law(Purpose.Ultimate);
            var compressive = law.StressAt(Math.Min(law.MaxStrain, 0.0035));
            return material is IReinforcement bar && compressive > concrete.Fcd
                ? new(bar.Fyk, Stress.Min(bar.Fyd, compressive), bar.Es)
                : throw new NotCoveredException(
                    $"A composite column needs a class of steel bars, such as Ec2.Rebar(\"B500B\"), but it has {material.Name}.");
        }

        BarSteel[] all = [.. section.Bars.Select(bar => Read(bar.Material))];
        return all.Length == 0 ? default : new(all.Min(bar => bar.Fsk), all.Min(bar => bar.Fsd), all.Min(bar => bar.Es));
    }
}
