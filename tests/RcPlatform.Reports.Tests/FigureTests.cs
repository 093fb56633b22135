using System.Globalization;
using System.Xml.Linq;

namespace RcPlatform.Reports.Tests;

public sealed class FigureTests
{
    [Fact]
    public void A_section_is_drawn_to_scale_with_its_hole_bars_and_dimensions()
    {
        var box = Section.Of(Shape.Box(400.mm, 800.mm, 100.mm).Moved(-5.m, 12.m), Sample.Concrete)
            .WithBars(Sample.Rebar, Bars.Bottom(2, 32.mm, 60.mm));
        var svg = Draw(new SectionFigure("Box", box));
        var corners = Points(Elements(svg, "path").First());
        double scale = corners.Max(point => point.Y) / 800;

        Assert.Equal(
            [(0, 800), (400, 800), (400, 0), (0, 0), (100, 100), (300, 100), (300, 700), (100, 700)],
            corners.Select(point => (Math.Round(point.X / scale), Math.Round(point.Y / scale))));
        double[] Bar(XElement bar) => [.. "cx cy r".Split().Select(name => Math.Round((double)bar.Attribute(name) / scale))];
        Assert.Equal([[60, 740, 16], [340, 740, 16]], Elements(svg, "circle").Take(2).Select(Bar));
        Assert.Superset(new HashSet<string> { "400", "800", "100", "200", "600", "60", "740", "280", "2 Ø32 B500" }, Labels(svg));
    }

    // A strain of 1 ‰ at the centroid and 10 ‰ per metre: 4 ‰ and −2 ‰ at the faces, and zero 400 mm from the compressed one.
    [Theory]
    [InlineData(1, "−1.5", "−300")]
    [InlineData(-1, "3.5", "435")]
    public void The_neutral_axis_and_the_diagrams_follow_the_strain_plane(int sign, string barStrain, string barStress)
    {
        var svg = Draw(new SectionFigure("State", Sample.Beam.StateAt(new StrainPlane(0.001, Kx: sign * 0.01.perM))));
        double depth = Points(Elements(svg, "path").First()).Max(point => point.Y);
        var axis = Points(Elements(svg, "path").First(path => (string)path.Attribute("stroke-dasharray") == "6 3"));

        Assert.All(axis, point => Assert.Equal(sign > 0 ? 400 : 200, 600 * point.Y / depth, 0.1));
        Assert.Superset(new HashSet<string> { "x = 400 mm", "4", "−2", "20", barStrain, barStress }, Labels(svg));
    }

    [Theory]
    [InlineData(30, "30° anticlockwise")]
    [InlineData(135, "45° clockwise")]
    [InlineData(-100, "80° anticlockwise")]
    public void Under_skew_bending_the_compressed_zone_ends_at_the_level_axis(double degrees, string turn)
    {
        var plane = new StrainPlane(0, Kx: 0.005.perM * degrees.deg.Cos, Ky: 0.005.perM * degrees.deg.Sin);
        var svg = Draw(new SectionFigure("Skew", Sample.Beam.StateAt(plane)));
        var (outline, zone) = (Points(Elements(svg, "path").First()), Points(Elements(svg, "path").ElementAt(1)));

        double edge = Math.Abs(degrees) < 90 ? zone.Max(point => point.Y) : zone.Min(point => point.Y);
        Assert.Equal(outline.Max(point => point.Y) / 2, edge, 0.02);
        Assert.Equal(2, zone.Count(point => Math.Abs(point.Y - edge) < 0.02));
        Assert.Contains(turn, svg.Value);
    }

    [Fact]
    public void Equal_scales_keep_a_square_square()
    {
        var chart = new Chart("Square", "x", "y") { EqualScales = true }.WithLine("square", [(1, 1), (3, 1), (3, 3), (1, 3)]);
        var line = Points(Elements(Draw(chart), "path").Single(path => (double?)path.Attribute("stroke-width") == 1.6));
        Assert.Equal(line[1].X - line[0].X, line[1].Y - line[2].Y, 0.02);
    }

    [Fact]
    public void A_cloud_of_loads_stays_small_and_keeps_its_outlier()
    {
        var random = new Random(1);
        var cloud = Enumerable.Range(0, 200_000).Select(_ => (random.NextDouble(), random.NextDouble()));
        var dots = Elements(Draw(new Chart("Loads", "x", "y").WithPoints("loads", cloud.Append((5, 5)))), "circle").ToList();
        Assert.InRange(dots.Count, 500, 5000);
        Assert.Single(dots, dot => (double)dot.Attribute("cx") > 400);
    }

    [Fact]
    public void A_saved_figure_is_an_svg_document_with_its_title()
    {
        var svg = Draw(new Chart("Момент <M>", "x_{1}", "y").WithPoint("point", 1, 2));
        Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name.ToString());
        Assert.Superset(new HashSet<string> { "Момент <M>", "x_{1}", "point" }, Labels(svg));
    }

    private static XElement Draw(Figure figure) => XElement.Parse(figure.ToSvg());

    private static IEnumerable<XElement> Elements(XElement svg, string name) => svg.Elements(svg.Name.Namespace + name);

    private static HashSet<string> Labels(XElement svg) => [.. Elements(svg, "text").Select(text => text.Value)];

    private static (double X, double Y)[] Points(XElement path) =>
    [
        .. ((string)path.Attribute("d")).Split(['M', 'Z', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Chunk(2).Select(pair => (pair[0], pair[1])),
    ];
}
