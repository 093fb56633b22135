namespace RcPlatform.Tests.Sizing;

/// <summary>Materials, checks and an independent inspection of detailing, shared by the sizing tests.</summary>
internal static class SizingCases
{
    public static readonly MaterialLaw Concrete = Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035);
    public static readonly MaterialLaw Steel = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.045);
    public static readonly Section Plain = Section.Of(Shape.Rectangle(300.mm, 600.mm), Concrete);
    public static readonly IDesignCheck Strength = new Rule("strength", (section, load) => section.Utilisation(load));

    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static double AreaOf(Section section) => section.Bars.Sum(bar => bar.Area) / 1.mm2;

    /// <summary>Asserts the cover and the gaps of the bars from <paramref name="firstAdded"/> on.</summary>
    public static void AssertDetailing(Section section, BarSizing rules, int firstAdded = 0)
    {
        // A circle is a polygon within 5e-5 of its radius.
        var rounding = section.Parts[0].Shape.Form is ShapeForm.Circle or ShapeForm.Ring
            ? 2.5e-5 * section.Bounds.Width
            : 1e-5.mm;
        for (int i = firstAdded; i < section.Bars.Count; i++)
        {
            var bar = section.Bars[i];
            var diameter = bar.Diameter.Value;
            Assert.True(section.CoverOf(bar) >= Length.Max(rules.Cover, diameter) - rounding, $"cover of the {bar}");
            foreach (var other in section.Bars.Take(i))
            {
                var size = other.Diameter ?? 0.mm;
                var gap = double.Hypot((bar.X - other.X) / 1.mm, (bar.Y - other.Y) / 1.mm).mm - (diameter + size) / 2;
                Assert.True(gap >= Length.Max(rules.ClearSpacing, Length.Max(diameter, size)) - 1e-5.mm, $"{bar} to {other}");
            }
        }
    }

    /// <summary>A check whose utilisation is any function, and which counts its runs.</summary>
    internal sealed class Rule(string name, Func<Section, Forces, double> utilisation) : IDesignCheck
    {
        private int _runs;

        public int Runs => _runs;

        public string Name => name;

        public void Calculate(Section section, Forces forces, Calculation sheet)
        {
            Interlocked.Increment(ref _runs);
            sheet.Criterion("η", utilisation(section, forces), name);
        }
    }
}
