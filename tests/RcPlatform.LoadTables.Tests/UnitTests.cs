namespace RcPlatform.LoadTables.Tests;

/// <summary>Factors from NIST SP 811: 1 kgf = 9.80665 N, 1 lbf = 4.4482216 N, 1 ft = 0.3048 m.</summary>
public sealed class UnitTests : TableTest
{
    [Theory]
    [InlineData("N [N]", "Mx [Nmm]", 1e-3, 1e-6)]
    [InlineData("N(KN)", "Mx(KN-M)", 1, 1)]
    [InlineData("N_kN", "Mx_kN_cm", 1, 0.01)]
    [InlineData("N MN", "Mx MN m", 1000, 1000)]
    [InlineData("N, кН", "Mx, кН·м", 1, 1)]
    [InlineData("N, kH", "Mx, кHм", 1, 1)]
    [InlineData("N, тс", "Mx, тс*м", 9.80665, 9.80665)]
    [InlineData("N, тс", "Mx, тсм", 9.80665, 9.80665)]
    [InlineData("N (tonne-force)", "Mx, кНхм", 9.80665, 1)]
    [InlineData("N [kN]", "Mx [kN x cm]", 1, 0.01)]
    [InlineData("N, т", "Mx, т*см", 9.80665, 0.0980665)]
    [InlineData("N (tonf)", "Mx (tonf-mm)", 9.80665, 0.00980665)]
    [InlineData("N, кгс", "Mx, кгс·см", 0.00980665, 0.0000980665)]
    [InlineData("N in kips", "Mx in ft-kips", 4.4482216, 1.3558179)]
    [InlineData("N [kip]", "Mx [kip·m]", 4.4482216, 4.4482216)]
    [InlineData("N [t]", "Mx [kN-ft]", 9.80665, 0.3048)]
    [InlineData("N/lb", "Mx/kip-in", 0.0044482216, 0.11298483)]
    [InlineData("\"N\n(daN)\"", "\"Mx\n(daN.m)\"", 0.01, 0.01)]
    [InlineData("Axial force (N)", "Moment (Nm)", 1e-3, 1e-3)]
    public void Units_in_the_header_are_converted(string n, string mx, double kN, double kNm) =>
        AssertForces(Read($"Member;{n};{mx}\nC1;10;10").Single(), 10 * kN, 10 * kNm, 0);

    [Theory]
    [InlineData("Member;N [kN/m];Mx [kNm/m]", "\"kN/m\" is not")]
    [InlineData("Member;N [kNm];Mx [kNm]", "unit of force")]
    [InlineData("Member;N [kN];Mx [kN]", "unit of moment")]
    [InlineData("Member;N [10^3 kN];Mx [kNm]", "unit of force")]
    [InlineData("Member;N [ton];Mx [ton-ft]", "unit of moment")]
    [InlineData("Member;N [т];Mx [тсм]", "unit of moment")]
    [InlineData("Member;N, т;Mx, тсм", "unit of moment")]
    [InlineData("Member;N [ton];Mx [kip-ft]", "short ton")]
    [InlineData("Member;N [tf];Mx", "MomentUnit")]
    [InlineData("Member;N [kN];Mx [kNm]\n;MN;kNm", "contradicts")]
    [InlineData("Member;Axial force (N);Mx [kNm]", "symbol or the newton")]
    [InlineData("Forces in tonnes\nMember;N;Mx", "cannot be assumed")]
    [InlineData("Зусилля, т\nMember;N;Mx", "cannot be assumed")]
    [InlineData("Силы: Т\nMember;N;Mx", "cannot be assumed")]
    [InlineData("Units: kN, mm\nMember;N;Mx", "cannot be assumed")]
    public void Doubtful_units_are_refused(string head, string cause) =>
        AssertRefused(() => Read($"{head}\nC1;1;2"), "column", cause);

    [Theory]
    [InlineData("")]
    [InlineData("Block T, forces N and M\n")]
    [InlineData("Project 7;Tower T\n")]
    [InlineData("Block A, k = 1.1\n")]
    [InlineData("Units: kN, m\n")]
    public void With_no_units_kN_and_kNm_are_assumed_with_a_warning(string title)
    {
        var table = Read($"{title}Member;N;Mx;My\nC1;1;2;3");

        AssertForces(table.Single(), 1, 2, 3);
        Assert.Contains("kN and kNm assumed", Assert.Single(table.Warnings));
    }

    [Theory]
    [InlineData("Units: kip, ft", 4.4482216, 1.3558179)]
    [InlineData("Units: Kip, in, F", 4.4482216, 0.11298483)]
    [InlineData("Units: kip-ft", 4.4482216, 1.3558179)]
    [InlineData("Units;N;mm", 1e-3, 1e-6)]
    [InlineData("Units: t, m", 9.80665, 9.80665)]
    [InlineData("Единицы измерения:\n - Силы: Т\n - Перемещения: мм\n - Единицы длины для силовых факторов: см",
        9.80665, 0.0980665)]
    public void A_line_of_units_gives_the_force_and_the_lever(string title, double kN, double kNm)
    {
        var table = Read($"{title}\nMember;N;Mx;My\nC1;1;1;0");

        AssertForces(table.Single(), kN, kNm, 0);
        Assert.Contains("taken from the title", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_row_of_units_settles_that_N_in_brackets_is_the_symbol() =>
        AssertForces(Read("Member;Axial force (N);Mx;My\n;[kN];[kNm];[kNm]\nC1;1;2;3").Single(), 1, 2, 3);

    [Fact]
    public void A_script_states_units_but_may_not_contradict_the_file()
    {
        var options = new LoadTableOptions { ForceUnit = "MN", MomentUnit = "Nm" };
        var table = Read("Member;N;Mx [newton metres];My\nC1;1;2;3", options);

        AssertForces(table.Single(), 1000, 0.002, 0.003);
        Assert.Empty(table.Warnings);
        AssertRefused(() => Read($"{Header}A,1,1,2,3", options), "kN from the header contradicts MN from the script");
        AssertRefused(() => Read($"{Header}A,1,1,2,3", new() { ForceUnit = "kNm" }), "'ForceUnit' must be");
    }

    [Fact]
    public void A_first_row_with_no_forces_is_not_taken_for_the_units() =>
        AssertRefused(() => Read($"{Header}A,1,-,-,-\nB,1,1,2,3"), "row 2", "not a number");
}
