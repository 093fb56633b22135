using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

// The independent method is the upper-bound theorem: the plastic moment is the least work over all neutral axes.
public class RandomSectionTests
{
    [Fact]
    public void The_formulas_and_the_exact_curve_agree_with_the_least_plastic_work()
    {
        var random = new Random(1994);
        var seen = new HashSet<(Ec4NeutralAxis, double Degrees)>();
        for (int i = 0; i < 150; i++)
        {
            var (section, fcc) = i % 10 == 0 ? RandomTube(random) : RandomEncased(random, withFillets: i % 5 == 1);
            var plastic = new Ec4Section(section);
            foreach (var (bending, degrees) in new[] { (plastic.AboutY, 0.0), (plastic.AboutZ, 90) })
            {
                var N = plastic.Npl * random.NextDouble();
                Assert.Equal(1, bending.Mpl / LeastWork(section, fcc, default, degrees.deg), 1e-7);
                Assert.Equal(
                    0, (bending.MomentAt(N, Ec4Curve.Exact) - LeastWork(section, fcc, N, degrees.deg)) / bending.Mpl, 1e-7);
                seen.Add((bending.NeutralAxis, degrees));
            }
        }

        Assert.Equal(2 * Enum.GetValues<Ec4NeutralAxis>().Length, seen.Count);
    }

    private static (Section, Stress) RandomEncased(Random random, bool withFillets)
    {
        double Between(double min, double max) => min + (max - min) * random.NextDouble();

        // Small profiles in much concrete put the axis outside the steel; deep, thick webs keep it in the web about z-z.
        double size = Math.Pow(random.NextDouble(), 2), h = 100 + 500 * size, b = Between(90, 110 + 200 * size);
        double bc = b + Between(90, 490 - 400 * size), hc = h + Between(40, 440 - 400 * size);
        var concrete = Ec2.Concrete(random.GetItems(["C20/25", "C30/37", "C50/60"], 1)[0]);
        var profile = Shape.ISection(h.mm, b.mm, Between(4, 8 + 30 * size).mm, Between(6, 20).mm, withFillets ? 20.mm : default);
        var section = Section.Of(Shape.Rectangle(bc.mm, hc.mm), concrete)
            .WithSteel(Ec4.Steel(random.GetItems([.. Ec4.Steels.Names], 1)[0]), profile)
            .WithFourBars(Between(10, 25), bc / 2 - 25, hc / 2 - 20)
            .WithFourBars(Between(10, 25), Between(b / 2 + 15, bc / 2 - 25), Between(15, hc / 2 - 50));
        return (section, 0.85 * concrete.Fcd);
    }

    private static (Section, Stress) RandomTube(Random random)
    {
        var (width, height, t) = (random.Next(200, 400).mm, random.Next(200, 400).mm, random.Next(5, 20).mm);
        var section = random.Next(2) == 0
            ? Filled(Shape.Rectangle(width - 2 * t, height - 2 * t), Shape.Box(width, height, t))
            : Filled(Shape.Circle(width - 2 * t), Shape.Ring(width, t));
        return (section.WithBars(B500, Bars.Circle(8, 16.mm, 30.mm)), 40.MPa / 1.5);
    }

    private static Moment LeastWork(Section section, Stress fcc, Force N, Angle direction)
    {
        Length Level(Length x, Length y) => y * direction.Cos + x * direction.Sin;
        SectionModulus Beyond(Shape shape, Length axis) => shape.Clip(direction, axis)?.Properties is { } part
            ? part.Area * (Level(part.CentroidX, part.CentroidY) - axis)
            : default;

        var steel = section.Parts[1];
        Moment Work(Length axis) =>
            N * axis
            + fcc * section.Parts[0].Net.Sum(shape => Beyond(shape, axis))
            + ((Ec4Steel)steel.Material).Fy * (2 * Beyond(steel.Shape, axis) + steel.Shape.Area * axis)
            + section.Bars.Sum(bar => OfBar(bar.Area, Level(bar.X, bar.Y) - axis));
        Moment OfBar(Area area, Length lever) => area * lever * (lever > 0.mm ? B500.Fyd - fcc : -B500.Fyd);

        var (from, to) = (-400.mm, 400.mm);
        while (to - from > 1e-6.mm)
        {
            var (left, right) = (from + 0.45 * (to - from), from + 0.55 * (to - from));
            (from, to) = Work(left) < Work(right) ? (from, right) : (left, to);
        }

        return Work(from);
    }
}
