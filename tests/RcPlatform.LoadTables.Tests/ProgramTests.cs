namespace RcPlatform.LoadTables.Tests;

public sealed class ProgramTests : ExportTest
{
    public static MatrixTheoryData<string, string> Savings => new(Sample.All.Select(sample => sample.Name), Saving.Ways);

    [Theory]
    [MemberData(nameof(Savings))]
    public void An_export_gives_its_rows_however_it_is_saved(string name, string way)
    {
        var sample = Sample.Named(name);
        var table = Read(sample, way);

        AssertRows(sample.Rows, table);
        AssertShear(sample.FirstShear, table.First());
        Assert.Empty(table.Warnings);
        Assert.Contains($"exported by {sample.Program}", table.Mapping.Title);
    }

    // RFEM's units stand above groups of columns, which cannot be turned round.
    public static TheoryData<string> Reversible => [.. Sample.All.Select(sample => sample.Name).Except(["rfem5"])];

    [Theory]
    [MemberData(nameof(Reversible))]
    public void The_columns_may_stand_in_any_order(string name)
    {
        var sample = Sample.Named(name);

        AssertRows(sample.Rows, Read(sample, "semicolons", row => [.. row.Concat(Enumerable.Repeat("", 16)).Take(16).Reverse()]));
    }

    [Theory]
    [InlineData("scad-forces", "Силы: Т", "Силы: кН", 100, 10)]
    [InlineData("scad-forces", "Силы: Т", "Силы: кг", 0.980665, 0.0980665)]
    [InlineData("scad-rsu", "факторов: м", "факторов: см", 980.665, 0.980665)]
    [InlineData("lira-rsu", "(т", "(кН", 100, 10)]
    [InlineData("etabs-storeys", "kN-m", "kN-mm", 700, 0.06)]
    [InlineData("staad-end-forces", "kNm", "kN-dm", 900, -4)]
    [InlineData("etabs-storeys", "kN", "kgf", 6.864655, 0.588399)]
    [InlineData("robot", "(kN", "(daN", 5.001, -0.3)]
    [InlineData("robot", "(kN", "(T", 4904.305665, -294.1995)]
    [InlineData("staad-end-forces", "kNm", "kip-in", 900, -4.5193932)]
    [InlineData("staad-end-forces", "Fx kN", "Fx Mton", 8825.985, -40)]
    [InlineData("femdesign", "[kN", "[N", 0.01, -0.04)]
    [InlineData("rfem5", "[kNm]", "[kNcm]", 500, -0.3)]
    [InlineData("midas", "(kN", "(tonf", 4903.325, -294.1995)]
    public void Other_units_are_converted(string name, string unit, string other, double kN, double kNm)
    {
        var forces = Read(Sample.Named(name).With(unit, other)).First().Forces;

        Assert.Equal(kN, forces.N / 1.kN, 1e-6);
        Assert.Equal(kNm, forces.Mx / 1.kNm, 1e-6);
    }

    [Theory]
    [InlineData("robot", "Member/Point (m)/Case", "Стержень/Точка (м)/Нагружение")]
    [InlineData("robot", "Member/Point (m)/Case", "Pręt/Punkt (m)/Przypadek")]
    [InlineData("robot", "auto x=1,20 (-)", "2/10")]
    [InlineData("rfem5", "Member|Node|Location|Forces [kN]|||Moments [kNm]\nNo.|No.",
        "Stab|Knoten|Stelle|Kräfte [kN]|||Momente [kNm]\nNr.|Nr.")]
    [InlineData("scad-forces", "Элемент|Сечение|Загружение", "Елемент|Переріз|Завантаження")]
    [InlineData("lira-rsu", "№ элем", "Номер елемента")]
    [InlineData("femdesign", "Bars, Internal forces, Load comb.", "Stänger, Snittkrafter, Lastkomb.")]
    [InlineData("midas", " (kN)", "（kN）")]
    [InlineData("femdesign", "Bar|", "ID|")]
    [InlineData("etabs-storeys", "Output Case", "Load Case/Combo")]
    [InlineData("saf", "Member|Member rib", "Member rib|Member")]
    public void Other_words_read_the_same(string name, string words, string others) =>
        AssertRows(Sample.Named(name).Rows, Read(Sample.Named(name).With(words, others)));

    [Fact]
    public void An_export_with_no_units_is_refused_until_the_script_states_them()
    {
        const string Cells = "Frame|OutputCase|P|M2|M3\n1|U|-1|2|3";

        AssertRefused(() => Read(ExportedBy.Sap2000, Cells), "\"P\"", "ForceUnit");
        AssertRows("1|U|1000|3000|2000", Read(ExportedBy.Sap2000, Cells, new() { ForceUnit = "MN", MomentUnit = "MNm" }));
    }

    [Fact]
    public void Another_programs_file_is_refused() => AssertRefused(
        () => Read(Sample.Named("saf") with { Program = ExportedBy.Etabs }), "as ETABS exports", "\"M3\"", "right program");

    [Theory]
    [InlineData("etabs-storeys", "M2")]
    [InlineData("scad-rsu", "Mz")]
    public void A_renamed_moment_is_not_taken_for_zero(string name, string moment) =>
        AssertRefused(() => Read(Sample.Named(name).With(moment, "Minor")), "name for My", "\"Minor\"");

    [Fact]
    public void A_plane_frame_has_one_moment()
    {
        var table = Read(ExportedBy.Lira, "№ элем|№ сечен|N (т)|My (т*м)|Qz (т)|№ загруж\n7|1|-100|10|1|3");

        AssertRows("7|3|980.665|98.0665|0", table);
        Assert.Contains("no column for My", Assert.Single(table.Warnings));
    }

    [Fact]
    public void A_company_describes_its_own_program()
    {
        var program = new ExportedBy("Frame 3", AxialSign.TensionPositive)
        {
            Member = ["Pos"],
            Case = ["Zustand"],
            N = ["Fa"],
            Mx = ["Mmaj"],
            My = ["Mmin"],
            Vy = ["Vmaj"],
            Kind = ["Art"],
            ModeShapes = ["Form"],
        };

        var table = Read(program, "Pos|Zustand|Art|Fa [kN]|Vmaj [kN]|Mmin [kNm]|Mmaj [kNm]\nS1|G||-5|4|2|3\nS1|E|Form|9|9|9|9");

        AssertRows("S1|G|5|3|2", table);
        AssertShear((0, 4, 0), table.Single());
        AssertRefused(() => program with { CaseInTitle = "(" }, "CaseInTitle", "regular expression");
    }
}
