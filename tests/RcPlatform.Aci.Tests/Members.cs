namespace RcPlatform.Methods.Tests;

/// <summary>The sections that the tests share, in inches. Every axis distance is 2.5 in.</summary>
internal static class Members
{
    public static readonly AciRebar Grade60 = Aci.Rebar("Grade 60"), Grade420 = Aci.Rebar("Grade 420");

    public static Section Rectangle(double b, double h, double ksi = 4) =>
        Section.Of(Shape.Rectangle(b.inch, h.inch), Aci.Concrete(ksi.ksi));

    /// <summary>12 × 24 of 4 ksi, with 3 #9 below and 2 #5 above.</summary>
    public static Section Girder => Rectangle(12, 24).Bottom(3, "#9").Top(2, "#5");

    /// <summary>16 × 16 of 5 ksi, with 4 #9 below and above.</summary>
    public static Section Column => Rectangle(16, 16, ksi: 5).Bottom(4, "#9").Top(4, "#9");

    /// <summary>20 across, of 5 ksi, with 8 #9.</summary>
    public static Section Pile =>
        Section.Of(Shape.Circle(20.inch), Aci.Concrete(5.ksi)).WithBars(Grade60, Bars.Circle(8, Aci.Bar("#9"), 2.5.inch));

    /// <summary>28 deep, of 4 ksi, with a flange of 48 × 5, a web of 12, and 3 #8 below.</summary>
    public static Section Tee => Drawn(4, (-6, 0), (6, 0), (6, 23), (24, 23), (24, 28), (-24, 28), (-24, 23), (-6, 23))
        .Row(Grade60, "#8", 2.5, -3.5, 0, 3.5);

    public static Section HoggingTee => Tee.Row(Grade60, "#9", 25.5, -14, -3.5, 3.5, 14);

    /// <summary>24 deep, of 6 ksi and Grade 80, with a flange of 30 × 6 and a web of 12.</summary>
    public static Section Spandrel => Drawn(6, (0, 0), (12, 0), (12, 18), (30, 18), (30, 24), (0, 24))
        .Row(Aci.Rebar("Grade 80"), "#8", 2.5, 2.5, 6, 9.5).Row(Aci.Rebar("Grade 80"), "#6", 21.5, 2.5, 9.5, 20);

    /// <summary>10 × 96 of 9 ksi, with 11 #5 of Grade 100 along each face.</summary>
    public static Section Wall => Rectangle(10, 96, ksi: 9)
        .WithBars(Aci.Rebar("Grade 100"), Bars.Row(11, Aci.Bar("#5"), (-3.inch, -45.inch), (-3.inch, 45.inch)))
        .WithBars(Aci.Rebar("Grade 100"), Bars.Row(11, Aci.Bar("#5"), (3.inch, -45.inch), (3.inch, 45.inch)));

    /// <summary>300 × 600 mm of 30 MPa, with a metric #25 at 60 mm from each corner.</summary>
    public static Section Metric => Section.Of(Shape.Rectangle(300.mm, 600.mm), Aci.Concrete(30.MPa, AciEdition.Metric))
        .WithBars(Grade420, Bars.Corners(Aci.Bar("#25", AciEdition.Metric), 60.mm));

    public static Section Bottom(this Section section, int count, string size) =>
        section.WithBars(Grade60, Bars.Bottom(count, Aci.Bar(size), 2.5.inch));

    public static Section Top(this Section section, int count, string size) =>
        section.WithBars(Grade60, Bars.Top(count, Aci.Bar(size), 2.5.inch));

    public static Section Round(this Section section, int across, int up, string size) =>
        section.WithBars(Grade60, Bars.Perimeter(across, up, Aci.Bar(size), 2.5.inch));

    public static Section Tied(this Section section, string size, double spacing, int legsAlongY = 2) =>
        section.WithLinks(Grade60, Links.Closed(Aci.Bar(size), spacing.inch, legsAlongY));

    public static Section TiedInMetric(this Section section, double spacing) =>
        section.WithLinks(Grade420, Links.Closed(Aci.Bar("#10", AciEdition.Metric), spacing.mm));

    public static Section Wound(this Section section, double pitch) =>
        section.WithLinks(Grade60, Links.Spiral(Aci.Bar("#3"), pitch.inch));

    /// <summary>To the five digits in which the expected values were written down.</summary>
    public static void Near(double expected, double actual) => Assert.Equal(expected, actual, 1e-4 * Math.Abs(expected));

    /// <summary>The check fails, and by this rule's ratio.</summary>
    public static void Breaks(this CheckResult result, string rule, double ratio)
    {
        Assert.Equal(Verdict.Fail, result.Verdict);
        Assert.Equal(StepKind.Criterion, result[rule].Kind);
        Near(ratio, result[rule].Value);
    }

    private static Section Drawn(double ksi, params (double X, double Y)[] corners) =>
        Section.Of(Shape.Polygon(corners.Select(corner => (corner.X.inch, corner.Y.inch))), Aci.Concrete(ksi.ksi));

    private static Section Row(this Section section, AciRebar steel, string size, double y, params double[] places) =>
        places.Aggregate(section, (sum, x) => sum.WithBars(steel, Bars.At(x.inch, y.inch, Aci.Bar(size))));
}
