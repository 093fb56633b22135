namespace RcPlatform.Tests.Units;

public class UnitSystemTests
{
    [Fact]
    public void US_units_have_the_factors_of_NIST_SP_811()
    {
        double[] ratios =
        [
            1.inch / 25.4.mm, 1.ft / 0.3048.m, 1.in2 / 645.16.mm2, 1.ft2 / 0.09290304.m2, 1.in3 / 16.387064.cm3,
            1.in4 / 41.62314.cm4, 1.lbf / 4.448222.N, 1.0.kip / 4.448222.kN, 1.kipFt / 1.355818.kNm, 1.kipIn / 0.1129848.kNm,
            1.kipPerFt / 14.59390.kNperM, 1.psi / 6.894757.kPa, 1.ksi / 6.894757.MPa, 1.psf / 0.04788026.kNperM2,
            1.pcf / (16.01846 * 9.80665e-3).kNperM3, 1.tf / 9.80665.kN,
        ];

        Assert.All(ratios, ratio => Assert.Equal(1, ratio, 5e-7));
    }

    [Fact]
    public void Every_unit_has_a_counterpart_of_its_dimension()
    {
        var units = typeof(Unit).GetProperties().Where(property => property.PropertyType == typeof(Unit))
            .Select(property => (Unit)property.GetValue(null));

        Assert.All(units, unit =>
        {
            var (si, us) = (UnitSystem.SI.For(unit), UnitSystem.US.For(unit));
            Assert.Equal([unit.Dimension, unit.Dimension], [si.Dimension, us.Dimension]);
            Assert.Contains(unit, new[] { si, us });
            Assert.Equal(unit.Dimension == Dimension.None, si == us);
        });
    }

    [Fact]
    public void A_quantity_is_shown_in_the_system()
    {
        Assert.Equal("150 kip·ft", UnitSystem.US.Format(150.kipFt));
        Assert.Equal("406.4 mm", UnitSystem.SI.Format(16.inch));
        Assert.Equal("2000 lbf·in³", UnitSystem.US.Format((Quantity)2.kip * 1.in3));
    }

    [Theory]
    [InlineData("N = 889.64 kN, Mx = -203.37 kNm.", "N = 200 kip, Mx = -150 kip·ft.")]
    [InlineData("rectangle 304.8 × 609.6 mm", "rectangle 12 × 24 in")]
    [InlineData("from 413.69 to 551.58 MPa", "from 60 to 80 ksi")]
    [InlineData("(25.4 mm, -50.8 mm) and 645.16 mm²", "(1 in, -2 in) and 1 in²")]
    [InlineData("14.594 kN/m over 3.048 m, at 0.03937 1/m", "1 kip/ft over 10 ft, at 0.001 1/in")]
    [InlineData("3 Ø25.4 A500C in a circle Ø508 mm, Ø12.7 at 254 mm", "3 Ø1 in A500C in a circle Ø20 in, Ø0.5 in at 10 in")]
    [InlineData("4.1623e7 mm⁴", "100 in⁴")]
    [InlineData("3 members, 2 more, C30/37 N, row 5 N = 0, 3.5 ‰, 12 in, 2 m/s, 1,5 mm", null)]
    public void The_quantities_of_a_message_are_turned_and_nothing_else(string message, string? expected)
    {
        Assert.Equal(expected ?? message, UnitSystem.US.Convert(message));
        Assert.Equal(message, UnitSystem.SI.Convert(message));
    }
}
