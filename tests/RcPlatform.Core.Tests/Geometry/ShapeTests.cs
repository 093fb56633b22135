namespace RcPlatform.Tests.Geometry;

public class ShapeTests
{
    private static readonly Shape Angle = Shape.LSection(400.mm, 600.mm, 100.mm, 200.mm);

    [Fact]
    public void A_rectangle() => AssertProperties(Shape.Rectangle(300.mm, 600.mm), (300, 600, 0, 0));

    [Fact]
    public void A_T_has_its_flange_on_top() =>
        AssertProperties(Shape.TSection(700.mm, 800.mm, 150.mm, 300.mm), (800, 150, 0, 275), (300, 550, 0, -75));

    [Fact]
    public void An_I_without_fillets() => AssertProperties(
        Shape.ISection(240.mm, 200.mm, 10.mm, 20.mm), (200, 20, 0, 110), (10, 200, 0, 0), (200, 20, 0, -110));

    [Fact]
    public void An_L_has_its_legs_along_the_left_and_the_bottom() =>
        AssertProperties(Angle, (100, 600, -150, 0), (300, 200, 50, -200));

    [Fact]
    public void A_box() => AssertProperties(Shape.Box(600.mm, 800.mm, 100.mm, 150.mm), (600, 800, 0, 0), (-400, 500, 0, 0));

    [Fact]
    public void A_hole_off_the_centre() => AssertProperties(
        Shape.Rectangle(600.mm, 800.mm).WithHole(Shape.Rectangle(100.mm, 200.mm).Moved(150.mm, -100.mm)),
        (600, 800, 0, 0), (-100, 200, 150, -100));

    [Fact]
    public void Turning_is_anticlockwise_and_mirroring_exchanges_left_and_right()
    {
        AssertProperties(Angle.Rotated(90.deg), (600, 100, 0, -150), (200, 300, 200, 50));
        AssertProperties(Angle.Mirrored(), (100, 600, 150, 0), (300, 200, -50, -200));
    }

    [Fact]
    public void A_shape_on_a_national_grid_loses_no_digits() =>
        AssertProperties(Angle.Moved(5e9.mm, -3e9.mm), (100, 600, 5e9 - 150, -3e9), (300, 200, 5e9 + 50, -3e9 - 200));

    [Fact]
    public void Clipping_keeps_the_side_that_the_direction_points_to()
    {
        AssertProperties(Angle.Clip(90.deg, 0.mm), (200, 200, 100, -200));
        AssertProperties(Shape.Box(600.mm, 800.mm, 100.mm).Clip(0.deg, 100.mm), (600, 300, 0, 250), (-400, 200, 0, 200));
        Assert.Null(Angle.Clip(0.deg, 300.mm));
    }

    [Fact]
    public void A_triangle_in_either_order_and_closed_or_not()
    {
        (Length, Length)[] corners = [(0.mm, 0.mm), (300.mm, 0.mm), (0.mm, 600.mm)];
        foreach (var vertices in new[] { corners, Enumerable.Reverse(corners), [corners[0], .. corners, corners[0]] })
        {
            var triangle = Shape.Polygon(vertices);
            Assert.Equal(3, triangle.Outline.Count);
            Assert.Equal(
                (90_000.mm2, 100.mm, 200.mm), (triangle.Area, triangle.Properties.CentroidX, triangle.Properties.CentroidY));
            Assert.Equal(300 * Math.Pow(600, 3) / 36, triangle.Properties.Ix / 1.mm4, 1e-3);
            Assert.Equal(-Math.Pow(300 * 600, 2) / 72, triangle.Properties.Ixy / 1.mm4, 1e-3);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(480)]
    public void Circles_and_rings_have_their_true_area_and_nearly_their_true_inertia(double inner)
    {
        var shape = inner == 0 ? Shape.Circle(500.mm) : Shape.Ring(500.mm, ((500 - inner) / 2).mm);
        Assert.Equal(1, shape.Area / (Math.PI / 4 * (500 * 500 - inner * inner)).mm2, 1e-12);
        Assert.Equal(1, shape.Properties.Ix / (Math.PI / 64 * (Math.Pow(500, 4) - Math.Pow(inner, 4))).mm4, 1e-8);
        Assert.Equal(new Bounds(-250.mm, 250.mm, -250.mm, 250.mm), shape.Bounds);
        Assert.Equal(1, shape.Extent(17.deg).Max / 250.mm, 1e-4);
    }

    // Published tables of rolled profiles, in cm², cm⁴ and cm³.
    [Theory]
    [InlineData(80, 46, 3.8, 5.2, 5, 7.64, 80.14, 8.489, 23.22)] // IPE 80
    [InlineData(300, 150, 7.1, 10.7, 15, 53.81, 8356, 603.8, 628.4)] // IPE 300
    [InlineData(96, 100, 5, 8, 12, 21.24, 349.2, 133.8, 83.01)] // HE 100 A
    [InlineData(240, 240, 10, 17, 21, 106, 11260, 3923, 1053)] // HE 240 B
    [InlineData(1008, 302, 21, 40, 30, 444.2, 722300, 18460, 16570)] // HE 1000 M
    public void Root_fillets_give_the_tabulated_properties(
        double h, double b, double tw, double tf, double r, double area, double strong, double weak, double plastic)
    {
        var shape = Shape.ISection(h.mm, b.mm, tw.mm, tf.mm, r.mm);
        var half = shape.Clip(0.deg, 0.mm).Properties;
        Assert.Equal(2 * b * tf + (h - 2 * tf) * tw + (4 - Math.PI) * r * r, shape.Area / 1.mm2, 1e-8);
        Assert.Equal(1, shape.Area / area.cm2, 6e-4);
        Assert.Equal(1, shape.Properties.Ix / strong.cm4, 6e-4);
        Assert.Equal(1, shape.Properties.Iy / weak.cm4, 6e-4);
        Assert.Equal(1, 2 * half.Area * half.CentroidY / plastic.cm3, 6e-4);
    }

    [Fact]
    public void A_rectangle_is_known_however_it_was_drawn()
    {
        var form = new ShapeForm.Rectangle(300.mm, 600.mm);
        Assert.Equal(form, Shape.Rectangle(600.mm, 300.mm).Rotated(90.deg).Form);
        Assert.Equal(form, Shape.Polygon([(1.m, 0.m), (1.m, 600.mm), (1300.mm, 600.mm), (1300.mm, 200.mm), (1300.mm, 0.m)]).Form);
        Assert.Null(Shape.Rectangle(300.mm, 600.mm).Rotated(1.deg).Form);
        Assert.Null(Shape.Rectangle(300.mm, 600.mm).WithHole(Shape.Circle(50.mm)).Form);
        Assert.Equal(Angle.Form, Angle.Moved(1.m).Form);
        Assert.Null(Angle.Mirrored().Form);
    }

    [Theory]
    [InlineData(250, 0, 50)]
    [InlineData(0, 0, -200)]
    [InlineData(330, 440, -50)]
    [InlineData(250, 300, 50)] // level with the hole's corners
    public void Depth_is_positive_in_the_material_only(double x, double y, double depth) =>
        Assert.Equal(depth, Shape.Box(600.mm, 800.mm, 100.mm).DepthOf(x.mm, y.mm) / 1.mm, 1e-9);

    /// <summary>Compares a shape with a sum of rectangles by the parallel-axis theorem. A negative width is a hole.</summary>
    private static void AssertProperties(Shape shape, params (double B, double H, double X, double Y)[] pieces)
    {
        double area = pieces.Sum(p => p.B * p.H);
        double x = pieces.Sum(p => p.B * p.H * p.X) / area, y = pieces.Sum(p => p.B * p.H * p.Y) / area;
        double ix = pieces.Sum(p => p.B * p.H * (p.H * p.H / 12 + Math.Pow(p.Y - y, 2)));
        double iy = pieces.Sum(p => p.B * p.H * (p.B * p.B / 12 + Math.Pow(p.X - x, 2)));
        var found = shape.Properties;
        Assert.Equal(area, found.Area / 1.mm2, 1e-12 * area);
        Assert.Equal(x, found.CentroidX / 1.mm, 1e-6);
        Assert.Equal(y, found.CentroidY / 1.mm, 1e-6);
        Assert.Equal(ix, found.Ix / 1.mm4, 1e-12 * ix);
        Assert.Equal(iy, found.Iy / 1.mm4, 1e-12 * iy);
        Assert.Equal(pieces.Sum(p => p.B * p.H * (p.X - x) * (p.Y - y)), found.Ixy / 1.mm4, 1e-12 * ix);
    }
}
