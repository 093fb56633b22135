using System.Globalization;

namespace RcPlatform.LoadTables.Tests;

public sealed class NumberTests : TableTest
{
    [Theory]
    [InlineData("1200.5", 1200.5)]
    [InlineData("1200,5", 1200.5)]
    [InlineData("-1,200.5", -1200.5)]
    [InlineData("-1.200,5", -1200.5)]
    [InlineData("1 200,500", 1200.5)]
    [InlineData("1\u202F200", 1200)]
    [InlineData("1'200.5", 1200.5)]
    [InlineData("1,200,000", 1.2e6)]
    [InlineData("1.200.000", 1.2e6)]
    [InlineData("0,125", 0.125)]
    [InlineData("1234.567", 1234.567)]
    [InlineData("−12", -12)]
    [InlineData("+.5", 0.5)]
    [InlineData("12.", 12)]
    [InlineData("1,200E+03", 1200)]
    [InlineData("-2.5e-2", -0.025)]
    public void A_number_that_can_be_read_one_way_is_read(string text, double value) =>
        AssertForces(ReadN(text).Single(), value, 0, 0);

    [Theory]
    [InlineData("NaN")]
    [InlineData("Infinity")]
    [InlineData("1e999")]
    [InlineData("#REF!")]
    [InlineData("-")]
    [InlineData("--5")]
    [InlineData("12 kN")]
    [InlineData("(12)")]
    [InlineData("12-")]
    [InlineData("12 5")]
    [InlineData("1,20,0")]
    [InlineData("1.2.3")]
    [InlineData("1,5.2")]
    [InlineData("1,5,2")]
    [InlineData("e5")]
    [InlineData("1 200.000,5")]
    [InlineData("12.05.2024")]
    [InlineData("5%")]
    public void Anything_else_is_refused_with_its_place(string text) =>
        AssertRefused(() => ReadN("1", text), $"forces.csv, row 3, column B \"N [kN]\": \"{text}\" is not a number");

    [Fact]
    public void An_empty_cell_is_not_zero() => AssertRefused(() => ReadN("1", ""), "row 3", "empty");

    [Theory]
    [InlineData("1,200")]
    [InlineData("-150.250")]
    public void A_number_that_can_be_read_two_ways_is_refused(string text) =>
        AssertRefused(() => ReadN(text, "7"), "row 2", "ambiguous", "DecimalMark");

    [Theory]
    [InlineData("0,5", 1.2)]
    [InlineData("0.5", 1200)]
    public void A_later_number_settles_the_mark_however_far_down(string last, double value) =>
        AssertForces(ReadN(["1,200", .. Enumerable.Repeat("7", 20_000), last]).First(), value, 0, 0);

    [Fact]
    public void A_label_does_not_settle_the_mark() => AssertRefused(() => Read("Member;Case;N;Mx\nA;1.2;1,200;0"), "ambiguous");

    [Fact]
    public void The_script_settles_the_mark() =>
        AssertForces(Read("Member;N;Mx\nA;1,200;0", new() { DecimalMark = ',' }).Single(), 1.2, 0, 0);

    [Fact]
    public void Between_commas_a_point_is_decimal_but_a_quoted_comma_is_in_doubt()
    {
        AssertForces(Read($"{Header}A,1,1.200,0,0").Single(), 1.2, 0, 0);
        AssertRefused(() => Read($"{Header}A,1,\"1,200\",0,0"), "ambiguous");
    }

    [Fact]
    public void Two_marks_in_one_table_are_refused() => AssertRefused(() => ReadN("1.5", "2,5"), "row 3", "row 2 has \"1.5\"");

    [Theory]
    [InlineData(".", ",")]
    [InlineData(",", ".")]
    [InlineData(",", "\u00A0")]
    public void What_a_spreadsheet_formats_is_read_back(string mark, string thousands)
    {
        var format = new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = thousands };
        var random = new Random(5);
        var cases = Enumerable.Range(0, 2000)
            .Select(i => (Digits: i % 5, Value: Math.Round((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(8)), i % 5)))
            .ToList();

        var table = ReadN([.. cases.Select(each => each.Value.ToString($"N{each.Digits}", format))]);

        Assert.Equal(cases.Select(each => each.Value), table.Select(row => row.Number("N")));
    }

    [Fact]
    public void A_reversed_zero_has_no_sign() =>
        Assert.False(double.IsNegative(Read($"{Header}A,1,1,0,0", new() { FlipMx = true }).Single().Forces.Mx / 1.kNm));

    private LoadTable ReadN(params string[] cells) =>
        Read("Member;N [kN];Mx [kNm]\n" + string.Concat(cells.Select(cell => $"A;{cell};0\n")));
}
