namespace RcPlatform.Hosting.Tests;

/// <summary>Slips that do not compile, or that throw: each gets one message, with its line and its remedy.</summary>
public sealed class MessageTests : HostTest
{
    private const string Given = "var h = 600.mm; var L = 6.m; var q = 25.kNperM; var Mx = 90.kNm; var cover = 30.mm;\n";

    private const string Beam = """
        var law = Laws.Linear(30.GPa);
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), law)
            // .WithBars(law, Bars.Top(1, 12.mm, axisDistance: 50.mm))
            .WithBars(law, Bars.Bottom(3, 20.mm, axisDistance: A.mm))
            .WithBars(law, Bars.Top(2, 12.mm, axisDistance: B.mm))
            .WithBars(law,
                Bars.At(0.mm, 0.mm, C.mm));
        """;

    [Theory]
    [InlineData("var f = new Forces(Mx: 506kNm);", "Write 506.kNm")]
    [InlineData("var f = new Forces(Mx: 250,5.kNm);", "Write 250.5.kNm")]
    [InlineData("var f = new Forces(N: 1,500.kN, Mx: Mx);", "1500.kN")]
    [InlineData("var f = new Forces(N: 1 500.kN);", "1500")]
    [InlineData("var f = new Forces(Mx: −250.kNm);", "Write -250.kNm")]
    [InlineData("var b = Bars.Bottom(4,20.mm, axisDistance: 47,5.mm);", "Write 47.5.mm")]
    [InlineData("var gamma = 1,35;", "Write 1.35")]
    [InlineData("var b = 2,5.m;", "Write 2.5.m")]
    [InlineData("var M = (1,35) * Mx;", "Write 1.35")]
    [InlineData("var b = 300mm;", "Write 300.mm")]
    [InlineData("var s = Shape.Rectangle(300 mm, 600 mm);", "Write 300.mm")]
    [InlineData("var g = 12.5 kN/m;", "Write 12.5.kNperM")]
    [InlineData("var f = 30 N/mm²;", "Write 30.MPa")]
    [InlineData("var s = Shape.Circle(6m);", "write 6.m")]
    [InlineData("var span = 6m;\nvar M = q * span * span / 8;", "write 6.m")]
    [InlineData("var M = 200.knm;", "Write 200.kNm")]
    [InlineData("var M = 200.кНм;", "Write 200.kNm")]
    [InlineData("var f = 20.МПа;", "Write 20.MPa")]
    [InlineData("var M = 200.furlong;", "The units are: ")]
    [InlineData("var g = 30.kN/m;", "Write 30.kNperM")]
    [InlineData("var M = 30.kN*m;", "Write 30.kNm")]
    [InlineData("var M = 30.kN.m;", "Write 30.kNm")]
    [InlineData("var M = Mx.kNm;", "Mx / 1.kNm")]
    [InlineData("if (h > 0) { }", "write 0.mm")]
    [InlineData("var d = h - 50;", "write 50.mm")]
    [InlineData("var x = h + Mx;", "h is a length and Mx is a moment")]
    [InlineData("var f = new Forces(Mx: q * L);", "is a force, but a moment is needed")]
    [InlineData("Moment M = q * L;", "is a force, but a moment is needed")]
    [InlineData("var f = new Forces(Mx: 180);", "write 180.kNm")]
    [InlineData("double d = h;", "h / 1.mm")]
    [InlineData("var M = q * L^2 / 8;", "For L^2 write L * L")]
    [InlineData("var x = 1.5^2;", "Pow(1.5, 2)")]
    [InlineData("var M = q * L**2 / 8;", "Pow(")]
    [InlineData("var M = q * L² / 8;", "Write Pow(L, 2)")]
    [InlineData("var M = q × L;", "Write q * L")]
    [InlineData("var a = 45°;", "Write 45.deg")]
    [InlineData("var N = 1,500.kN;", "or 1500.kN")]
    [InlineData("var p = 2(h + L);", "Write 2 * (h + L)")]
    [InlineData("var p = 0.9h;", "Write 0.9 * h")]
    [InlineData("var r = 2%;", "2 / 100.0")]
    [InlineData("var ok = 0.mm < h < L;", "0.mm < h && h < L")]
    [InlineData("var I = 300 * 600 * 600 * 600 / 12;", "300.0 * 600")]
    [InlineData("var c = Dbn.Concrete(“C25/30”);", "Write \"C25/30\"")]
    [InlineData("var c = Dbn.Concrete('C25/30');", "Write \"C25/30\"")]
    [InlineData("var c = Dbn.Concrete(\"C25/30);", "not closed")]
    [InlineData("var p = \"C:\\Projects\\Tower\\forces.csv\";", "@\"C:\\Projects\\Tower\\forces.csv\"")]
    [InlineData("var f = Forces(Mx: Mx);", "Write new Forces(Mx: Mx)")]
    [InlineData("IDesignCheck c = DbnStrength;", "Write new DbnStrength()")]
    [InlineData("var c = new DbnStrenght();", "Did you mean 'DbnStrength'?")]
    [InlineData("var c = Dbn.Concret(\"C25/30\");", "Did you mean 'Concrete'?")]
    [InlineData("var f = new Forces(mx: Mx);", "Did you mean 'Mx'?")]
    [InlineData("var f = new Forces(Moment: Mx);", "There are: N, Mx, My")]
    [InlineData("var b = Bars.Top(2, 12.mm);", "Top(count, diameter, axisDistance, [sideDistance])")]
    [InlineData("M = q * L * L / 8;\nConsole.WriteLine(M);", "Write var M = q * L * L / 8;")]
    [InlineData("var d = h - сover;", "the Cyrillic 'с'")]
    [InlineData("var M = Мх;", "It only looks like 'Mx'")]
    [InlineData("var f = new Forces(Мх: Mx);", "It only looks like 'Mx'")]
    [InlineData("var x = sqrt(2.0);", "'Sqrt'")]
    [InlineData("var x = 2 * pi;", "Math.PI")]
    [InlineData("if (h > L) { var d = h; } Console.WriteLine(d);", "only within its braces")]
    [InlineData("var d = Math.Max(h, L);", "Write Max(h, L)")]
    [InlineData("var d = Math.Max(h, 20);", "Write Max(h, 20.mm)")]
    [InlineData("var M = Math.Abs(Mx);", "Write Abs(Mx)")]
    [InlineData("var x = Math.Sin(30.deg);", "Write 30.deg.Sin")]
    [InlineData("var h = 500.mm;\nConsole.WriteLine(h);", "'h' is already declared on line 1")]
    [InlineData("var sizes = [16.mm, 20.mm];", "Length[] sizes")]
    [InlineData("var base = 300.mm;", "'base' is a word of C#")]
    [InlineData("var b = 300.mm\nvar d = 550.mm;", "Add ';' after 'mm'")]
    [InlineData("var s = Shape.Rectangle(h, Max(h, L);", "never closed")]
    [InlineData("var s = Shape.Circle(h));", "')' too many")]
    [InlineData("var s = Shape.Rectangle(h L);", "missing after 'h'")]
    [InlineData("var s = Shape.Circle(h);\n    .Moved(h, h);", "Remove the ';'")]
    [InlineData("var b = 300.mm;   # the width", "starts with //")]
    [InlineData("var b 300.mm;", "var b = …")]
    [InlineData("Length[] sizes = [16.mm, 20.mm;", "Add a ']'")]
    [InlineData("var f = nеw Forces(Mx: Mx);", "It only looks like 'new'")]
    [InlineData("# a comment", "starts with //")]
    [InlineData("using var file = new StringWriter();", "using (var file = …)")]
    [InlineData("using System.Text;", "at the top")]
    [InlineData("extension(double x) { public Force t => x.kN; }", "extension method at the top level")]
    [InlineData("static class U { extension(double x) { public Force t => x.kN; } }", "extension method at the top level")]
    public async Task A_slip_gets_its_remedy_and_no_echo(string line, string remedy)
    {
        var result = await Run($"{Given}{line}\nConsole.WriteLine(h);");

        var error = ErrorOf(result);
        Assert.Contains(remedy, error.Message);
        Assert.DoesNotMatch("Submission|plugin may be missing", error.Message);
        Assert.Equal(2, error.Line);
    }

    [Fact]
    public async Task A_using_variable_on_the_first_line_gets_its_remedy() =>
        Assert.Contains("using (var file = …)",
            ErrorOf(await Run("using var file = new StringWriter();\nfile.Write(1);")).Message);

    [Fact]
    public async Task Slips_on_several_lines_are_told_together_in_order()
    {
        var result = await Run("var b = 300mm;\nvar fine = 1.m;\nvar M = 250 kNm;\nvar x = unknown;");

        Assert.Equal([1, 3], result.Diagnostics.Select(error => error.Line));
    }

    [Theory]
    [InlineData(900, 50, 20, 4)]
    [InlineData(50, 900, 20, 5)]
    [InlineData(50, -1, 20, 5)]
    [InlineData(50, 50, 0, 7)]
    [InlineData(50, 50, 900, 6)]
    public async Task An_error_in_a_chain_names_its_own_line_in_a_cached_run_too(int a, int b, int c, int line)
    {
        string script = Beam.Replace("A.mm", $"({a}).mm").Replace("B.mm", $"({b}).mm").Replace("C.mm", $"{c}.mm");

        Assert.Equal(line, ErrorOf(await Run(script, NewHost())).Line);
        Assert.Equal(line, ErrorOf(await Run(script, NewHost())).Line);
        Assert.Equal(line, ErrorOf(await Run($"void Build() {{ {script} }}\nBuild();")).Line);
    }
}
