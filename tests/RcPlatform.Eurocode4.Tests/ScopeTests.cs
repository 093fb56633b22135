using static RcPlatform.Methods.Tests.Columns;

namespace RcPlatform.Methods.Tests;

// The limits of EN 1994-1-1, 6.7.1, 6.7.3.1 and 6.7.5.
public class ScopeTests
{
    private static readonly Ec4Column Check = new() { Length = 4.m };
    private static readonly Shape Outline = Shape.Rectangle(380.mm, 380.mm);
    private static readonly Shape Profile = Ec4.Profile("HEB240");
    private static readonly Ec2Concrete C30 = Ec2.Concrete("C30/37");
    private static readonly Ec4Steel S355 = Ec4.Steel("S355");

    private static readonly Dictionary<string, Section> Outside = new()
    {
        ["one steel shape"] = Section.Of(Outline, C30),
        ["off the concrete's centre"] = Section.Of(Outline, C30).WithSteel(S355, Profile.Moved(10.mm)),
        ["mirror image"] = A.WithBars(B500, Bars.At(0.mm, 155.mm, 20.mm)),
        ["stands square"] = Section.Of(Outline, C30).WithSteel(S355, Profile.Rotated(10.deg)),
        ["concrete class"] = Section.Of(Outline, C30.Law(Purpose.Ultimate)).WithSteel(S355, Profile),
        ["steel grade"] = Section.Of(Outline, C30).WithSteel(S355.Law(Purpose.Ultimate), Profile),
        ["class of steel bars"] = D.WithBars(Laws.LinearBrittle(800.MPa, 50.GPa), Bars.Corners(10.mm, 30.mm)),
        ["prestress"] = D.WithTendons(B500, Bars.Corners(10.mm, 30.mm), 100.MPa),
        ["must fill"] = Filled(Outline, Shape.Box(200.mm, 200.mm, 10.mm)),
        ["80 mm"] = Encased(400, 400, (400, 400, 30, 85), "S235", "C30/37"),
        ["slenderness"] = Filled(Shape.Circle(50.mm), Shape.Ring(60.mm, 5.mm)),
        ["steel contribution"] = Filled(Shape.Circle(140.mm), Shape.Ring(200.mm, 30.mm)),
        ["depth to width"] = Filled(Shape.Rectangle(110.mm, 760.mm), Shape.Box(150.mm, 800.mm, 20.mm)),
        ["C20/25 to C50/60"] = Encased(300, 300, (300, 300, 11, 19), "S355", "C55/67"),
        ["0.3 %"] = Section.Of(Outline, C30).WithSteel(S355, Profile),
        ["at least 40 mm"] = Encased(380, 300, (240, 240, 10, 17), "S355", "C30/37").WithFourBars(20, 155, 110),
        ["b/6"] = Encased(390, 390, (300, 300, 11, 19), "S355", "C30/37").WithFourBars(20, 170, 170),
        ["WithLaws"] = A.WithLaws(material => material is IConcrete ? Laws.Bilinear(8.MPa, 0.002, 0.0035) : B500.Law(default)),
        ["44ε"] = Encased(300, 300, (300, 300, 8, 8), "S355", "C30/37"),
        ["52ε"] = Filled(Shape.Rectangle(192.mm, 192.mm), Shape.Box(200.mm, 200.mm, 4.mm)),
        ["90ε²"] = Filled(Shape.Circle(290.mm), Shape.Ring(300.mm, 5.mm)),
    };

    public static TheoryData<string> Reasons => [.. Outside.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void A_column_outside_the_scope_says_why(string reason)
    {
        var result = Check.Run(Outside[reason], new Forces(10.kN));
        Assert.Equal(Verdict.NotCovered, result.Verdict);
        Assert.Contains(reason, result.Governs);
    }

    [Fact]
    public void Tension_is_not_covered() => Assert.Contains("tension", Check.Run(A, new Forces(-10.kN)).Governs);

    [Fact]
    public void Cover_beyond_the_limit_is_left_out_with_a_warning()
    {
        static CheckResult Run(double depth) =>
            Check.Run(Encased(380, depth, (240, 240, 10, 17), "S355", "C30/37").WithFourBars(20, 155, 155), Load);

        var (deep, counted) = (Run(420), Run(1.6 * 240));
        Assert.Equal(counted["M_pl,y"].Value, deep["M_pl,y"].Value, 1e-9);
        Assert.Equal(counted["I_c,y"].Value, deep["I_c,y"].Value, 1e-6);
        Assert.Contains("0.3h", Assert.Single(deep.Warnings));
        Assert.Empty(counted.Warnings);
    }

    [Fact]
    public void Bars_beyond_six_per_cent_are_left_out_with_a_warning()
    {
        var result = Check.Run(Tube.WithFourBars(32, 50, 50), new Forces(1000.kN));
        Assert.Equal(0.06, result["A_s"].Value / result["A_c"].Value, 1e-12);
        Assert.Contains("6 %", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_concrete_that_states_no_creep_needs_the_users_coefficient()
    {
        var section = Section.Of(Outline, new Unageing()).WithSteel(S355, Profile).WithFourBars(20, 155, 155);
        Assert.Contains("Coefficient", Check.Run(section, Load).Governs);
        Assert.True(new Ec4Column { Length = 4.m, Creep = new() { Coefficient = 2 } }.Run(section, Load).Passed);
    }

    private sealed class Unageing : IConcrete
    {
        public string Name => "another code's concrete";

        public Stress Fck => C30.Fck;

        public Stress Fcd => C30.Fcd;

        public Stress Fctm => C30.Fctm;

        public Stress Fctk => C30.Fctk;

        public Stress Ecm => C30.Ecm;

        public IMaterialLaw Law(Purpose purpose) => C30.Law(purpose);
    }
}
