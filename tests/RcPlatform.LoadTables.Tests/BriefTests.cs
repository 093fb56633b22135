using static RcPlatform.LoadTables.Tests.Stub;

namespace RcPlatform.LoadTables.Tests;

public sealed class BriefTests : TableTest
{
    private static readonly Stub Bending = new((forces, sheet) => sheet.Criterion("η", forces.N / 10.kN, "bending"), "Bending");

    private static readonly MemberGroup Posts = new("*") { Section = AnySection, Checks = [new Stub()] };

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_member_has_the_checks_of_the_first_group_that_names_it()
    {
        var result = Check(
            [Posts with { Names = ["l1/C?"], Checks = [Bending] }, Posts with { Names = ["*/C*", "B7"] }],
            Row("L1/С1", 5), Row("L1/C12", 5), Row("B7", 5), Row("B71", 5));

        Assert.Equal([0.5, 0.05, 0.05, double.PositiveInfinity], result.Members.Select(member => member.Governing.Utilisation));
        Assert.Equal("No group of the brief names the member.", result["B71"].Governing.Governs);
        Assert.False(result.Passed);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Each_check_takes_its_own_cases_and_the_rest_are_named()
    {
        var result = Check(
            [Posts with { Checks = [new Stub().Under("ULS*"), Bending.Under("SLS1", "SLS9")] }],
            Row("A", 90, "ULS1"), Row("A", 7, "SLS1"), Row("A", 500, "Dead"));

        Assert.Equal([0.9, 0.7], result["A"].ByCheck.Select(each => each.Utilisation));
        Assert.Equal("2 rows of 1 member: all pass; 1 row of other cases left out", result.ToString());
        Assert.Collection(
            result.Warnings,
            text => Assert.EndsWith("left out: \"Dead\".", text),
            text => Assert.EndsWith("have: \"SLS9\".", text));
    }

    [Fact]
    public void A_check_can_take_all_cases_but_some()
    {
        var result = Check(
            [Posts with { Checks = [new Stub().UnderAllBut("SLS*", "Modal")] }], Row("A", 500, "SLS1"), Row("A", 7, "G+EX"));

        Assert.Equal((0.07, 1), (result["A"].Governing.Utilisation, result.RowsLeftOut));
    }

    [Fact]
    public void A_check_that_gets_no_row_of_a_member_is_no_pass()
    {
        var result = new BulkCheck(new Stub().Under("ULS"), Bending.Under("SLS"))
            .Run(_ => AnySection, [Row("A", 1, "ULS"), Row("A", 1, "SLS"), Row("B", 1, "ULS"), Row("C", 1, "Dead")], Token);

        Assert.Equal([true, false, false], result.Members.Select(member => member.Passed));
        Assert.Equal("The member has no row of the cases \"SLS\", for 'Bending'.", result["B"].Governing.Governs);
        Assert.Contains("2 with no rows for a check", result.ToString());
    }

    [Fact]
    public void A_name_that_fits_no_member_and_a_group_that_is_never_reached_are_warned_of() => Assert.Collection(
        Check([Posts with { Names = ["*", "C9"] }, Posts with { Names = ["A"] }], Row("A", 1)).Warnings,
        text => Assert.Contains("no rows, so are not checked: \"C9\"", text),
        text => Assert.Contains("The group \"A\" is not used", text));

    [Fact]
    public void A_force_that_no_check_of_a_member_judges_is_warned_of_once()
    {
        var table = Read("Member,N [kN],Mx [kNm],My [kNm],Vy [kN]\nA,1,0,0,5\nA,1,0,0,6\nB,1,0,0,7");
        var withShear = Check([Posts with { Checks = [new Stub(), new Stub { Judges = ForceKinds.Vy }] }], table);

        Assert.Matches(@"^The shear Vy is present.*\(A, row 2, and 2 more\)$", Assert.Single(Check([Posts], table).Warnings));
        Assert.Empty(withShear.Warnings);
        Assert.Empty(withShear["A"].ByCheck[0].WithSteps().Warnings);
    }

    [Fact]
    public void A_check_of_shear_never_takes_a_missing_column_for_zero_in_silence()
    {
        MemberGroup[] brief = [Posts with { Checks = [new Stub { Judges = ForceKinds.All }] }];
        const string Text = "Member,N [kN],Mx [kNm],My [kNm],Vy [kN]\nA,1,0,0,5\nB,1,0,0,n/a";

        var result = Check(brief, Read(Text));

        Assert.Contains("no column for Vx or T", Assert.Single(result.Warnings));
        Assert.Equal((true, Verdict.NotCovered), (result["A"].Passed, result["B"].Governing.Verdict));
        Assert.Empty(Check(brief, Read(Text, new() { Vx = "", T = "" })).Warnings);
        Assert.True(Check([Posts], Read(Text)).Passed);
        Assert.Equal(2, Check(brief, Read(Text.Replace("Vy", "V"))).UnjudgedRows);
    }

    [Fact]
    public void A_table_that_is_overwritten_while_it_is_checked_is_refused()
    {
        var table = Read($"{Header}A,1,1,2,3");
        var check = new Stub((_, _) => Write("Member,N,Mx,My\nA,900,2,3"u8.ToArray()));

        AssertRefused(() => Check([Posts with { Checks = [check] }], table), "changed");
    }

    [Fact]
    public void Slips_in_a_brief_are_named()
    {
        AssertRefused(() => new BulkDesign(), "no groups");
        AssertRefused(() => Posts with { Names = [] }, "at least one member");
        AssertRefused(() => Posts with { Checks = [] }, "number of checks");
        AssertRefused(() => Bending.Under("ULS").Under("SLS"), "already has its cases");
        AssertRefused(() => Bending.Under("ULS").Run(AnySection, default), "leave Under out");
    }

    private static BulkResult Check(MemberGroup[] brief, params IEnumerable<LoadRow> rows) =>
        new BulkDesign(brief).Check(rows, Token);
}
