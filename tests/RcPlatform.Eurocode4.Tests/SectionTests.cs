using static RcPlatform.Methods.Ec4NeutralAxis;
using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

public class SectionTests
{
    [Theory]
    [InlineData('A', Ec4NeutralAxis.Web, Flange)]
    [InlineData('B', Flange, Flange)]
    [InlineData('C', Outside, Outside)]
    [InlineData('D', Ec4NeutralAxis.Web, Ec4NeutralAxis.Web)]
    [InlineData('E', OnBar, Flange)]
    public void The_neutral_axis_is_named(char name, Ec4NeutralAxis aboutY, Ec4NeutralAxis aboutZ)
    {
        var section = new Ec4Section(Named(name));
        Assert.Equal((aboutY, aboutZ), (section.AboutY.NeutralAxis, section.AboutZ.NeutralAxis));
    }

    [Theory]
    [InlineData(180, 0)]
    [InlineData(200, 0)]
    [InlineData(180, 5000)]
    public void A_filled_tube_is_the_same_however_it_is_drawn(double concrete, double shift)
    {
        var section = new Ec4Section(Filled(
            Shape.Rectangle(concrete.mm, concrete.mm).Moved(shift.mm, -shift.mm),
            Shape.Box(200.mm, 200.mm, 10.mm).Moved(shift.mm, -shift.mm)));
        Assert.Equal(3562, section.Npl / 1.kN, 1e-6);
        Assert.Equal(864, section.Npm / 1.kN, 1e-6);
        Assert.Equal(22.74, section.AboutY.Hn / 1.mm, 0.01);
        Assert.Equal(211.85, section.AboutY.Mmax / 1.kNm, 0.01);
        Assert.Equal(206.94, section.AboutZ.Mpl / 1.kNm, 0.01);
    }

    [Fact]
    public void A_round_tube_has_the_closed_form_of_its_circles()
    {
        var section = new Ec4Section(Filled(Shape.Circle(280.mm), Shape.Ring(300.mm, 10.mm)));
        double Mmax = (Math.Pow(300, 3) - Math.Pow(280, 3)) / 6 * 355 + Math.Pow(280, 3) / 12 * 40 / 1.5;
        Assert.Equal(1, section.AboutY.Mmax / Mmax.Nmm, 1e-4);
    }

    [Fact]
    public void The_curves_pass_through_the_points_A_to_D()
    {
        var section = new Ec4Section(A);
        var y = section.AboutY;
        Assert.All(Enum.GetValues<Ec4Curve>(), curve => Assert.All(
            [(0.kN, y.Mpl), (section.Npm / 2, y.Mmax), (section.Npm, y.Mpl), (section.Npl, 0.kNm)],
            point => Assert.Equal(point.Item2 / 1.kNm, y.MomentAt(point.Item1, curve) / 1.kNm, 1e-6)));
        Assert.Equal((y.Mpl + y.Mmax) / 2.kNm, y.MomentAt(section.Npm / 4, Ec4Curve.Polygon) / 1.kNm, 1e-9);
        Assert.Throws<NotCoveredException>(() => y.MomentAt(-1.kN));
    }

    [Fact]
    public void The_papers_parabola_exceeds_the_exact_curve_by_2_1_per_cent_and_is_capped()
    {
        var curves = "ABCDE".Select(name => new Ec4Section(Named(name)))
            .SelectMany(section => new[] { section.AboutY, section.AboutZ });
        var points = curves.SelectMany(bending => bending.Chart.Series.Single(series => series.Name == "paper").Points.SkipLast(1)
            .Select(point => (
                Paper: point.X.kNm,
                Capped: bending.MomentAt(point.Y.kN),
                Exact: bending.MomentAt(point.Y.kN, Ec4Curve.Exact))));
        Assert.Equal(1.021, points.Max(point => point.Paper / point.Exact), 0.001);
        Assert.All(points, point => Assert.Equal(1, point.Capped / Moment.Min(point.Paper, point.Exact), 1e-9));
    }
}
