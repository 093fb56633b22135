namespace RcPlatform.LoadTables.Tests;

public sealed class ColumnTests : TableTest
{
    [Theory]
    [InlineData("MEMBER;CASE;N;MX;MY")]
    [InlineData("member id;load combination;n_ed;M_x,Ed;MEd,y")]
    [InlineData("Елемент;Сполучення;N;Мх;Му")]
    [InlineData("Eлeмeнт;Комбiнацiя;Р;М3;М2")]
    [InlineData("Номер элемента;№ загружения;Продольная сила N;Момент Mx;Изгибающий момент My")]
    [InlineData("№ эл-та;Наименование сочетания;Осевое усилие;Мх;Му")]
    [InlineData("Stab Nr.;Lastfall;Normalkraft;My;Mz")]
    [InlineData("Elem;Load;Axial;Moment-y;Moment-z")]
    [InlineData("Column;Load Case/Combo;Pu;Mux;Muy")]
    [InlineData("Beam;L/C;Axial force;Bending moment (Mx);Bending moment (My)")]
    public void Headers_are_understood_as_people_write_them(string header)
    {
        var row = Assert.Single(Read($"{header}\nC1;U1;1;2;3"));

        Assert.Equal(("C1", "U1"), (row.Member, row.Case));
        AssertForces(row, 1, 2, 3);
    }

    [Theory]
    [InlineData("N;Mx;My;Mz", 3, 4)]
    [InlineData("N;Mt;Mz;My", 4, 3)]
    [InlineData("N;T;Mx;My", 3, 4)]
    [InlineData("N;M;Mx;My", 3, 4)]
    [InlineData("N;M2;M3;T", 3, 2)]
    public void Moments_follow_the_naming_rules(string forces, double mx, double my) =>
        AssertForces(Read($"Member;{forces}\nC1;1;2;3;4").Single(), 1, mx, my);

    [Theory]
    [InlineData("N;P;Mx;My", "N is ambiguous")]
    [InlineData("Nx;Ny;Mx;My", "N is ambiguous")]
    [InlineData("N;Mx;Mx;My", "Mx is ambiguous")]
    [InlineData("N;Mx;My;M3", "ambiguous")]
    [InlineData("N;Mx;Qy;Mz", "torsion")]
    [InlineData("N;Mk;My;Qz", "plane frame")]
    [InlineData("N;Mx;My top;My bottom", "\"My top\" could be")]
    [InlineData("N;Mx;-My;V", "\"-My\" could be")]
    [InlineData("N;M;My;V", "\"M\" could be")]
    [InlineData("N;M1;M2;T", "\"M1\" could be")]
    [InlineData("Fx;Fz;Mx;My", "axial force")]
    [InlineData("N max;N min;Mx;My", "axial force")]
    [InlineData("N;Vy;Vz;T", "moment Mx")]
    public void Columns_that_could_be_read_two_ways_are_refused(string forces, string cause) =>
        AssertRefused(() => Read($"Member;{forces}\nC1;1;2;3;4"), "forces.csv, row 1", cause);

    [Fact]
    public void Reactions_are_not_taken_for_forces_in_members() =>
        AssertRefused(() => Read("Label;Case;FX;FY;FZ;MX;MY;MZ\n1;D;1;2;3;4;5;6"), "axial force");

    [Fact]
    public void One_absent_moment_is_zero_with_a_warning()
    {
        var table = Read("Member;N [kN];M [kNm];V [kN];Span [m];Note\nB1;1;2;3;4;roof");

        AssertForces(table.Single(), 1, 2, 0);
        Assert.Contains("no column for My", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_script_names_columns_and_says_which_are_absent()
    {
        var table = Read(
            "Pos;Zustand;Feld [kNm];Other\nB1;Z;20;5",
            new() { Member = "pos", Case = "Zustand", N = "", Mx = "Feld", My = "", FlipMx = true });

        Assert.Equal(new LoadRow("B1", "Z", new Forces(Mx: -20.kNm)), table.Single());
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void Naming_one_moment_never_makes_torsion_or_the_same_column_the_other()
    {
        const string Text = "Member;N;Mx;My;Mz\nC1;1;2;3;4";

        AssertForces(Read(Text, new() { My = "Mz" }).Single(), 1, 3, 4);
        AssertRefused(() => Read(Text, new() { Mx = "Mz" }), "moment My");
        AssertRefused(() => Read(Text, new() { Mx = "Mz", My = "mz" }), "two forces");
    }

    [Fact]
    public void An_unknown_name_lists_the_columns()
    {
        AssertRefused(() => Read($"{Header}A,1,1,2,3", new() { N = "Axial" }), "no column \"Axial\"", "\"Mx [kNm]\"");
        AssertRefused(() => Read($"{Header}A,1,1,2,3").Single()["Story"], "no column \"Story\"");
    }

    [Fact]
    public void A_title_that_lists_the_forces_is_not_the_header() =>
        Assert.Equal(3, Read($"Forces N, Mx, My\n{Header}A,1,1,2,3").Single().RowNumber);

    [Fact]
    public void Forces_above_the_header_are_not_taken_for_a_title() =>
        AssertRefused(() => Read($"A,1,1,2,3\n{Header}B,1,1,2,3"), "row 1", "above the header");

    [Fact]
    public void The_sign_must_be_stated() => AssertRefused(() => LoadTable.Read("forces.csv", default), "sign of N");
}
