namespace RcPlatform.Tests.Solver;

/// <summary>The two reference sections: S1, a column, and S2, a T-beam.</summary>
internal static class Samples
{
    public static MaterialLaw Concrete { get; } = Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035);

    public static MaterialLaw Rebar { get; } = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.045);

    /// <summary>The softening polynomial of DBN V.2.6-98 for C25/30.</summary>
    public static MaterialLaw Softening { get; } =
        Laws.Polynomial(17.MPa, 0.00169, 0.00328, [2.7404, -2.7649, 1.3416, -0.35004, 0.03295]);

    public static Section S1(IMaterial? concrete = null, IMaterial? rebar = null) =>
        Section.Of(Shape.Rectangle(400.mm, 600.mm), concrete ?? Concrete)
            .WithBars(rebar ?? Rebar, Bars.Perimeter(3, 3, 25.mm, 50.mm));

    /// <summary>S2, with the middle of its soffit at (x, y).</summary>
    public static Section S2(double x = 0, double y = 0, bool clockwise = false)
    {
        (double X, double Y)[] outline =
            [(-150, 0), (150, 0), (150, 550), (400, 550), (400, 700), (-400, 700), (-400, 550), (-150, 550)];
        var shape =
            Shape.Polygon((clockwise ? outline.Reverse() : outline).Select(point => ((point.X + x).mm, (point.Y + y).mm)));
        (double X, double Y, double D)[] bars = [(35, 60, 28), (105, 60, 28), (110, 660, 12), (350, 660, 12)];
        return bars.Concat(bars.Select(bar => bar with { X = -bar.X })).Aggregate(
            Section.Of(shape, Concrete), (section, bar) =>
                section.WithBars(Rebar, Bars.At((bar.X + x).mm, (bar.Y + y).mm, bar.D.mm)));
    }

    /// <summary>A rectangle with areas of bars at depths from its top.</summary>
    public static Section Beam(
        double b, double h, IMaterial concrete, IMaterial rebar, params (double Area, double Depth)[] layers) =>
        layers.Aggregate(
            Section.Of(Shape.Rectangle(b.mm, h.mm), concrete),
            (section, layer) => section.WithBars(rebar, Bars.At(0.mm, (h / 2 - layer.Depth).mm, layer.Area.mm2)));
}

/// <summary>A concrete that states its properties: C30/37.</summary>
internal sealed class C30 : IConcrete
{
    public string Name => "C30/37";

    public Stress Fck => 30.MPa;

    public Stress Fcd => 20.MPa;

    public Stress Fctm => 2.9.MPa;

    public Stress Fctk => 2.MPa;

    public Stress Ecm => 33.GPa;

    public IMaterialLaw Law(Purpose purpose) => Samples.Concrete;
}
