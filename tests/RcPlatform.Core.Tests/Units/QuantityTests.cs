using System.Globalization;
using System.Reflection;
using static RcPlatform.Tests.Refusal;

namespace RcPlatform.Tests.Units;

public class QuantityTests
{
    /// <summary>Each kind's powers of force and of length.</summary>
    private static readonly Dictionary<Type, (int Force, int Length)> Dimensions = new()
    {
        [typeof(double)] = (0, 0),
        [typeof(Curvature)] = (0, -1),
        [typeof(Length)] = (0, 1),
        [typeof(Area)] = (0, 2),
        [typeof(SectionModulus)] = (0, 3),
        [typeof(SecondMoment)] = (0, 4),
        [typeof(Stress)] = (1, -2),
        [typeof(LineLoad)] = (1, -1),
        [typeof(Force)] = (1, 0),
        [typeof(Moment)] = (1, 1),
        [typeof(Stiffness)] = (1, 2),
    };

    [Fact]
    public void Every_product_and_quotient_has_the_right_kind_and_value()
    {
        static object Make(Type kind, double value) => kind == typeof(double)
            ? value
            : Activator.CreateInstance(kind, BindingFlags.NonPublic | BindingFlags.Instance, null, [value], null);

        var operators = Dimensions.Keys.SelectMany(kind => kind.GetMethods())
            .Where(method => method.Name is "op_Multiply" or "op_Division").ToList();
        Assert.True(operators.Count > 40);
        Assert.All(operators, method =>
        {
            int power = method.Name == "op_Multiply" ? 1 : -1;
            var (a, b) = (method.GetParameters()[0].ParameterType, method.GetParameters()[1].ParameterType);
            var kind = (Dimensions[a].Force + power * Dimensions[b].Force, Dimensions[a].Length + power * Dimensions[b].Length);
            Assert.Equal(kind, Dimensions[method.ReturnType]);
            Assert.Equal(Make(method.ReturnType, 6 * Math.Pow(2, power)), method.Invoke(null, [Make(a, 6), Make(b, 2)]));
        });
    }

    [Fact]
    public void Every_literal_agrees_with_the_unit_of_its_name()
    {
        var literals = typeof(UnitLiterals).GetMethods().Where(method => method.IsStatic).ToList();
        Assert.True(literals.Count > 40);
        Assert.All(literals, literal =>
        {
            var unit = (Unit)typeof(Unit).GetProperty(literal.Name["get_".Length..]).GetValue(null);
            object three = Convert.ChangeType(3, literal.GetParameters()[0].ParameterType, CultureInfo.InvariantCulture);
            Assert.Equal(3, ((IQuantity)literal.Invoke(null, [three])).BaseValue / unit.Scale, 1e-14);
        });
    }

    [Fact]
    public void Units_convert_as_SI_defines_them()
    {
        Assert.Equal([1000.mm, 1000.mm], [1.m, 100.cm]);
        Assert.Equal([1.m * 1.m, 1.cm * 1.cm], [1.m2, 1.cm2]);
        Assert.Equal(1.cm2 * 1.cm, 1.cm3);
        Assert.Equal(1.cm2 * 1.cm2, 1.cm4);
        Assert.Equal([1000.N, 1000.kN], [1.kN, 1.MN]);
        Assert.Equal([1.kN * 1.m, 1.MN * 1.m], [1.kNm, 1.MNm]);
        Assert.Equal([1.kN / 1.m2, 1.N / 1.mm2, 1.kN / 1.mm2], [1.kPa, 1.MPa, 1.GPa]);
        Assert.Equal(1.kN / 1.m, 1.kNperM);
        Assert.Equal(1.kN * 1.m2, 1.kNm2);
        Assert.Equal(1 / 1.m, 1.perM);
        Assert.Equal(Math.PI.rad, 180.deg);
        Assert.Equal(3e15, 3_000_000.MNm.NewtonMillimetres); // beyond an int
    }

    [Fact]
    public void A_hand_calculation_reads_as_written()
    {
        var (load, span) = (50.kNperM, 9.m);
        var stiffness = 30.GPa * (300.mm * 600.mm * 600.mm * 600.mm / 12);
        Assert.Equal(506.25.kNm, load * span * span / 8);
        Assert.Equal(26.367, 5.0 / 48 * (506.25.kNm / stiffness) * span * span / 1.mm, 1e-3);
        Assert.Equal(250.mm, (300.mm - 100.mm + -(-50.mm)).Abs());
        Assert.Equal(30.mm, 900.mm2.Sqrt());
    }

    [Fact]
    public void Quantities_compare_sort_and_add_up()
    {
        Length[] lengths = [1.m, 30.mm, 5.cm];
        Assert.True(1.m > 999.mm && 1.m >= 100.cm && 1.mm < 1.cm && 10.mm <= 1.cm && 1.m != 1.mm);
        Assert.Equal([30.mm, 50.mm, 1000.mm], lengths.Order());
        Assert.Equal((30.mm, 1.m, 1080.mm), (lengths.Min(), lengths.Max(), lengths.Sum()));
        Assert.Equal((30.mm, 1.m), (Length.Min(1.m, 30.mm), Length.Max(1.m, 30.mm)));
        Assert.Equal(1080.kN, lengths.Sum(length => length * 1000.kNperM));
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("uk-UA")]
    [InlineData("sv-SE")]
    public void Quantities_print_the_same_in_every_culture(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(
                "-47.5 mm, 490.87 mm², 1.5 kN, 510.74 kNm, 416.67 MPa, 0.006 1/m, 22.5°",
                $"{-47.5.mm}, {490.8739.mm2}, {1500.N}, {510.7412.kNm}, {500.MPa / 1.2}, {0.006.perM}, {22.5.deg}");
            Assert.Equal("-510.7 kNm", (-510.7412.kNm).ToString("F1"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Right_angles_have_exact_sines()
    {
        for (int quarter = -8; quarter <= 8; quarter++)
        {
            var angle = (90 * quarter).deg;
            Assert.Equal((Math.Round(Math.Sin(angle.Radians)), Math.Round(Math.Cos(angle.Radians))), (angle.Sin, angle.Cos));
        }
    }

    [Fact]
    public void Forces_add_scale_and_know_their_moment_vector()
    {
        var forces = new Forces(100.kN, -30.kNm, 40.kNm);
        Assert.Equal(50.kNm, forces.M);
        Assert.Equal(126.87, forces.Direction / 1.deg, 0.01);
        Assert.Equal(new Forces(150.kN, -45.kNm, 60.kNm), 2 * forces - forces / 2);
        Assert.Equal(default, forces + -forces);
        Assert.Equal(default, (new Forces(5.kN) * -1).Direction);
        Assert.Equal("N = 100 kN, Mx = -30 kNm, My = 40 kNm", forces.ToString());
    }

    [Fact]
    public void Forces_and_planes_refuse_what_is_not_a_number()
    {
        Refused("'Mx'", () => new Forces(Mx: double.NaN.kNm));
        Refused("'N'", () => new Forces() with { N = double.PositiveInfinity.kN });
        Refused("finite", () => new Forces(1.kN) / 0);
        Refused("'E0'", () => new StrainPlane(double.NaN));
        Refused("'Ky'", () => new StrainPlane() with { Ky = double.NaN.perM });
    }
}
