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
    [InlineData("for d in sizes { }", "Write foreach (var d in sizes)")]
    [InlineData("foreach (d in sizes) { }", "Write foreach (var d in sizes)")]
    [InlineData("for i = 1 to 5", "for (var i = 1; i <= 5; i++)")]
    [InlineData("if (h > L and L > cover) { }", "write &&")]
    [InlineData("if (h => L) { }", "written >=")]
    [InlineData("if (h <> L) { }", "write !=")]
    [InlineData("if h > L { }", "stands in brackets")]
    [InlineData("if (h > L) then h = L;", "no 'then'")]
    [InlineData("If (h > L) h = L;", "no capitals")]
    [InlineData("if (h > L) h = L; elif (h < L) L = h;", "else if")]
    [InlineData("var d = IF(h > L, h, L);", "condition ? first : second")]
    [InlineData("Moment Peak(q, L) => q * L * L / 8;", "names the kind")]
    [InlineData("def peak(q, L):", "names the kind")]
    [InlineData("Length Depth() { var d = h; }", "return …;")]
    [InlineData("var f'c = 30.MPa;", "Choose another for f'c")]
    [InlineData("var b = 3..m;\nvar A = b * h;", "Write 3.m")]
    [InlineData("var f = new Forces(My = Mx);", "Write My: Mx")]
    [InlineData("var f = new Forces(Mx);", "Name it, as in Mx: Mx")]
    [InlineData("var b = Bars.Top(12.mm, 2, cover);", "The order is Top(count, diameter")]
    [InlineData("var b = Bars.Top(2, Ø12, cover);", "Write 12.mm")]
    [InlineData("var b = Bars.Top(L / h, 12.mm, cover);", "(int)Math.Ceiling(L / h)")]
    [InlineData("var c = new Ec2CrackWidth(Limit: 0.3.mm);", "new Ec2CrackWidth { Limit = 0.3.mm }")]
    [InlineData("var c = new Ec2CrackWidth { Limit: 0.3.mm };", "with '=' in each")]
    [InlineData("var c = new Ec2CrackWidth { Duration = LongTerm };", "Write LoadDuration.LongTerm")]
    [InlineData("var c = new Ec2CrackWidth { Duration = \"LongTerm\" };", "Write LoadDuration.LongTerm")]
    [InlineData("var c = new Ec2Crack();", "Ec2CrackWidth")]
    [InlineData("var c = new DeflectionCheck();", "{ Beam = … }")]
    [InlineData("var c = new Ec2Strength;", "Write new Ec2Strength()")]
    [InlineData("var c = Dbn.Rebar(A500C);", "\"A500C\"")]
    [InlineData("var c = Ec2.Concrete(\"C30/37\"); c.GammaC = 1.4;", "c = c with { GammaC = … }")]
    [InlineData("var f = Ec2.Concrete(\"C30/37\").Fcd();", "Remove the ()")]
    [InlineData("Length[] sizes = [16, 20.mm];", "write 16.mm")]
    [InlineData("Length[] sizes = [h]; var d = sizes(0);", "Write sizes[0]")]
    [InlineData("Length[] sizes = [h]; var d = sizes[1];", "counts from 0")]
    [InlineData("var z = h * [1 - 0.4];", "only round ones")]
    [InlineData("var z = h(1 - 0.4);", "Write h * (1 - 0.4)")]
    [InlineData("Report.Title(\"Wall\");", "Write Report.Title = \"Wall\";")]
    [InlineData("Report.Heading = \"Loads\";", "Write Report.Heading(\"Loads\");")]
    [InlineData("Report.Text(h);", "Write $\"{h}\"")]
    [InlineData("var text = \"h = \" & h;", "joined with +")]
    [InlineData("var x = cos(30.deg);", "Write 30.deg.Cos")]
    [InlineData("var p = 5.kPa + 1.5;", "1.5.kPa")]
    [InlineData("var p = 5.kPa + 3.kNm2;", "write kNperM2")]
    [InlineData("var total = 0; total += h;", "var total = 0.mm;")]
    [InlineData("var d = h > L ? h : Pow(L, 2) / h;", "Write (Length)(Pow(L, 2) / h)")]
    [InlineData("var i = Math.Sqrt(Pow(h, 4) / (h * h));\ndouble lambda = L / i;", "with no 'Math.'")]
    [InlineData("var v = Max(0.035 * Sqrt(30.MPa), 0.4.MPa);", "Sqrt(fck / 1.MPa)")]
    [InlineData("void Show(CheckResult r) => Console.WriteLine(r.Get<double>(\"η\"));", "r[\"η\"].Value")]
    [InlineData("void Show(CheckResult r) { if (r.Verdict == \"Fail\") { } }", "Verdict.Fail")]
    [InlineData("void Show(CheckResult r) { if (r.Verdict = Verdict.Fail) { } }", "write '=='")]
    [InlineData("void Show(SizingResult r) => Check(\"B\", r);", "Write r.Governing")]
    [InlineData("void Show(Section s) => s.WithStirrups();", "WithLinks")]
    [InlineData("void Show(Section s) => Check(\"B\", new Ec2Strength(), s, [default, default]);", "foreach")]
    [InlineData("void Show(Section s, LoadTable t) => CheckAll(\"B\", new Ec2Strength(), s, t);", "Write member => s")]
    [InlineData("var z = h * Sqrt(0.25 - 0.3);", "-0.05 is negative, and has no root")]
    [InlineData("var z = Pow(-h * h * h, 1.0 / 3);", "is negative, and has no root")]
    [InlineData("var z = Sqrt(h * h - L * L);", "is negative, and has no root")]
    [InlineData("var Beam = Beam.Cantilever(L);", "Give the variable another name")]
    [InlineData("var Max = Max(h, L);", "Give the variable another name")]
    [InlineData("var c = new Ec2CrackWidth(); c with { Limit = 0.2.mm };", "Write c = c with")]
    [InlineData("int need = 1257, one = 314; var n = Math.Ceiling(need / one);", "Write 1.0 * need / one")]
    [InlineData("var theta = 30; var x = theta.Cos;", "Write theta.deg.Cos")]
    [InlineData("var f = Pow(L, 2) / h; var x = f.Millimetres;", "Length f = …")]
    [InlineData("var x = Length.Max(Pow(L, 2) / h, h);", "Write Max(Pow(L, 2) / h, h)")]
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

    [Theory]
    [InlineData("var w = 1.35 * q;\n    + 1.5 * q;", "Remove that ';'")]
    [InlineData("foreach (var d in new[] { h });\n{ L = d; }", "The ';' on line 2 ends the loop")]
    public async Task A_semicolon_too_early_is_found_from_the_next_line(string lines, string remedy) =>
        Assert.Contains(remedy, ErrorOf(await Run(Given + lines)).Message);

    [Theory]
    [InlineData("if (h / L is > 0 and < 1 or not 2) unknown();")]
    [InlineData("var then = h; if (h > L) then = unknown;")]
    [InlineData("var n = 2; var part = \"text\"[1..n] + unknown;")]
    public async Task Sound_CSharp_beside_a_slip_is_not_blamed(string line) =>
        Assert.Contains("'unknown' is not known", ErrorOf(await Run(Given + line)).Message);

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
