using static RcPlatform.Methods.Ec4NeutralAxis;
using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

public class SectionTests
{
    [Theory]
    [InlineData('A', 6434.2, 2259.7)]
    [InlineData('B', 4168.9, 2619.5)]
    [InlineData('C', 4237.8, 3571.1)]
    [InlineData('D', 6671.3, 1054.9)]
    [InlineData('E', 6959.2, 2238.3)]
    public void Axial_resistance(char name, double Npl, double Npm)
    {
        var section = new Ec4Section(Named(name));
        Assert.Equal(Npl, section.Npl / 1.kN, 0.1);
        Assert.Equal(Npm, section.Npm / 1.kN, 0.1);
    }

    [Theory]
    [InlineData('A', 'y', Web, 84.38, 551.65, 503.99)]
    [InlineData('A', 'z', Flange, 13.86, 371.06, 366.40)]
    [InlineData('B', 'y', Flange, 89.94, 283.03, 205.71)]
    [InlineData('B', 'z', Flange, 66.80, 236.56, 200.77)]
    [InlineData('C', 'y', Outside, 147.60, 229.52, 113.23)]
    [InlineData('C', 'z', Outside, 147.60, 221.04, 113.23)]
    [InlineData('D', 'y', Web, 44.31, 719.12, 707.43)]
    [InlineData('D', 'z', Web, 2.48, 407.16, 406.51)]
    [InlineData('E', 'y', OnBar, 65.00, 586.47, 542.01)]
    public void Plastic_moments(char name, char axis, Ec4NeutralAxis position, double hn, double Mmax, double Mpl)
    {
        var section = new Ec4Section(Named(name));
        var bending = axis == 'y' ? section.AboutY : section.AboutZ;
        Assert.Equal(position, bending.NeutralAxis);
        Assert.Equal(hn, bending.Hn / 1.mm, 0.01);
        Assert.Equal(Mmax, bending.Mmax / 1.kNm, 0.01);
        Assert.Equal(Mpl, bending.Mpl / 1.kNm, 0.01);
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
