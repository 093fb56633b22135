namespace RcPlatform.Methods.Tests;

public class RegularPolygonTests
{
    [Theory]
    [InlineData(6)]
    [InlineData(8)]
    public void A_pile_that_is_drawn_askew_resists_the_same_shear(int sides)
    {
        double Used(Angle turn)
        {
            (Length X, Length Y)[] Corners(Length radius) =>
            [
                .. Enumerable.Range(0, sides).Select(i => turn + 360.deg * (i + 0.5) / sides)
                    .Select(at => (radius * at.Sin, radius * at.Cos)),
            ];

            var pile = Corners(240.mm).Aggregate(
                Section.Of(Shape.Polygon(Corners(300.mm)), Ec2.Concrete("C30/37")),
                (section, at) => section.WithBars(Ec2.Rebar("B500B"), Bars.At(at.X, at.Y, 20.mm)));
            var forces = new Forces(Mx: 50.kNm * turn.Cos, My: 50.kNm * turn.Sin, Vx: 60.kN * turn.Sin, Vy: 60.kN * turn.Cos);
            return new Ec2Shear().Run(pile, forces).Utilisation;
        }

        Assert.InRange(Used(0.deg), 0.1, 5);
        Assert.Equal(Used(0.deg), Used(10.deg), 1e-6);
    }
}
