namespace RcPlatform.Hosting.Tests;

/// <summary>Slips that compile. The slip of each case is on its last line, or on the line that ends in <c>//!</c>.</summary>
public sealed class SlipTests : HostTest
{
    private const string Given = """
        var w = 25.kNperM; var span = 6.m; var Mg = 100.kNm; var steel = Laws.ElasticPlastic(435.MPa, 200.GPa, 0.025);

        """ + Sandbox.Post;

    [Theory]
    [InlineData("var f = new Forces(Mx: Mg + Mq); //!\nvar Mq = 250.kNm;", "RC0001", "'Mq' is used before line 9")]
    [InlineData("Console.WriteLine(Mq); //!\nMoment Mq = 250.kNm;", "RC0001", "Move its declaration above line 8")]
    [InlineData("Moment Total() => Mg + Mq; //!\nvar M = Total();\nvar Mq = 250.kNm;", "RC0001", "when line 9 runs this")]
    [InlineData("Moment A() => B();\nMoment B() => Mq; //!\nvar M = A();\nvar Mq = 1.kNm;", "RC0001", "line 10 runs")]
    [InlineData("Moment Total => Mg + Mq; //!\nvar M = Total;\nvar Mq = 250.kNm;", "RC0001", "'Mq'")]
    [InlineData("Func<Moment> f = () => Mq; //!\nvar M = f();\nvar Mq = 250.kNm;", "RC0001", "'Mq'")]
    [InlineData("var A = b * 2; //!\nvar (b, h) = (300.mm, 600.mm);", "RC0001", "'b'")]
    [InlineData("Moment a = b, b = Mg;", "RC0001", "'b'")]
    [InlineData("Moment M = M + Mg;", "RC0001", "its own declaration")]
    [InlineData("var M = 1/8 * w * span * span;", "RC0002",
        "1/8 gives 0, not 0.125, because both sides are whole numbers. Write 1/8.0")]
    [InlineData("var M = 3/2 * Mg;", "RC0002", "Write 3/2.0")]
    [InlineData("var M = -(5 / 384) * Mg;", "RC0002", "5 / 384.0")]
    [InlineData("var f = 0.3 * Math.Pow(30, 2/3);", "RC0002", "2/3.0")]
    [InlineData("var f = Pow(30, 2/3);", "RC0002", "2/3.0")]
    [InlineData("var f = Sqrt(3/2);", "RC0002", "3/2.0")]
    [InlineData("Term Peak(Term mean) => 3/2 * mean;", "RC0002", "3/2.0")]
    [InlineData("var d = (25/2).mm;", "RC0002", "gives 12, not 12.5")]
    [InlineData("double k = 1 + 1/3;", "RC0002", "1/3.0")]
    [InlineData("var k = (double)(1/3);", "RC0002", "1/3.0")]
    [InlineData("var k = 3/2; //!\nvar M = k * Mg;", "RC0002", "3/2.0")]
    [InlineData("double[] shares = [1/3, 0.5];", "RC0002", "1/3.0")]
    [InlineData("Mg *= 3/2;", "RC0002", "3/2.0")]
    [InlineData("const int a = 1, b = 8; var M = a / b * Mg;", "RC0002", "1.0 * a / b")]
    [InlineData("var M = (30 * (6^2) / 8).kNm;", "RC0003", "For 6^2 write 6 * 6")]
    [InlineData("var q = 30; var L = 6; var M = (q * L^2 / 8).kNm;", "RC0003", "For L^2 write L * L")]
    [InlineData("double E = 2 * 10^5;", "RC0003", "1e5")]
    [InlineData("var b = 300; var h = 600; var I = (b * h * h * h / 12).mm4;", "RC0004", "1.0 * b * h * h * h")]
    public async Task What_cannot_have_been_meant_is_an_error(string code, string id, string words)
    {
        var result = await Run(Given + code);

        Assert.Equal(RunStatus.Error, result.Status);
        AssertIs(Assert.Single(result.Diagnostics), code, id, words);
    }

    [Theory]
    [InlineData("Moment Mq;\nvar M = Mg + Mq; //!\nMq = 250.kNm;", "RC0001", "has not been given a value")]
    [InlineData("var sum = new[] { 1, 2 }.Sum(n => n * gamma); //!\nvar gamma = 1.35;", "RC0001", "'gamma'")]
    [InlineData("Moment F(bool all) => all ? Mq : Mg; //!\nvar M = F(false);\nvar Mq = 1.kNm;", "RC0001", "'Mq'")]
    [InlineData("var q = 25; var L = 6; var M = (q * L * L / 8).kNm;", "RC0002", "gives 112, not 112.5")]
    [InlineData("var q = 25; var L = 6; var M = q * L * L / 8; //!\nvar f = M.kNm;", "RC0002", "q * L * L / 8.0")]
    [InlineData("int q = 25, L = 6, M = q * L * L / 8; var f = M.kNm;", "RC0002", "gives 112, not 112.5")]
    [InlineData("double Ratio(int a, int b) => a / b;", "RC0002", "drops its fraction")]
    [InlineData("for (var i = 0; i < 4; i++) Console.WriteLine(i / 4 * span);", "RC0002", "i / 4.0")]
    [InlineData("Console.WriteLine(1/8);", "RC0002", "1/8.0")]
    [InlineData("Console.WriteLine(6^2);", "RC0003", "6 * 6")]
    [InlineData("post.WithBars(steel, Bars.Corners(10.mm, 20.mm));", "RC0005", "Write post = post.WithBars(…);")]
    [InlineData("if (Mg > 0.kNm) post.DeductingBars();", "RC0005", "leaves 'post' as it was")]
    [InlineData("new Strength().Run(post, new Forces(N: 500.kN));", "RC0005", "Write Check(\"title\", new Strength().Run(")]
    [InlineData("var r = new Strength().Run(post, new Forces(N: 500.kN));", "RC0005", "Add Check(\"title\", r);")]
    [InlineData("void Go() => new Strength().Run(post, new Forces(N: 500.kN)); //!\nGo();", "RC0005", "the verdict")]
    [InlineData("Section Net(Section s) => s.DeductingBars();\nNet(post);", "RC0005", "is dropped")]
    [InlineData("void Net(Section s) { s = s.DeductingBars(); } Net(post);", "RC0005", "its caller keeps the old one")]
    [InlineData("Bars.Top(2, 12.mm, 40.mm);", "RC0005", "is dropped")]
    [InlineData("new[] { 500.kN }.Select(N => Check(\"P\", new Strength(), post, new Forces(N)));", "RC0005", "Use foreach")]
    [InlineData("void Main() { }", "RC0006", "add the line Main();")]
    [InlineData("class Program { static void Main(string[] args) { } }", "RC0006", "Program.Main(…);")]
    [InlineData("void Posts() { Check(\"P\", new Strength(), post, new Forces(N: 500.kN)); }", "RC0006", "Nothing calls Posts")]
    [InlineData("double[] factors = [1,35, 1,5];", "RC0007", "Write 1.35")]
    [InlineData("var factors = new[] { 1,35, 1,5 };", "RC0007", "Write 1.35")]
    [InlineData("List<double> factors = [1.0, 1,35];", "RC0007", "Write 1.35")]
    [InlineData("double[] ratio = [0,02];", "RC0007", "Write 0.02")]
    [InlineData("var gamma = double.Parse(\"1,35\");", "RC0007", "\"1.35\"")]
    [InlineData("var theta = 21.8; var cot = 1 / Math.Tan(theta);", "RC0008", "theta.deg.Tan")]
    [InlineData("var path = \"C:\\temp\\forces.csv\";", "RC0009", "@\"C:\\temp\\forces.csv\"")]
    [InlineData("var shape = Shape.Rectangle(300.m, 600.m);", "RC0010", "300.mm")]
    [InlineData("var b = 300.m; var s = Section.Of(Shape.Circle(b), steel);\nCheck(\"P\", new Strength(), s, new(1.kN));",
        "RC0010", ".mm")]
    [InlineData("Check(\"P\", new Strength(), post, new Forces());", "RC0011", "no forces")]
    [InlineData("for (int i = 0; i < 3; i++) Check(\"P\", new Strength(), post, default);", "RC0011", "no forces")]
    [InlineData("Environment.ExitCode = 3;", "RC0013", "Report.Fail")]
    [InlineData("var As = 1257; var d = 450; var ratio = As / (300 * d); Console.WriteLine(ratio * 100);", "RC0002", "gives 0")]
    [InlineData("var q = 25; var L = 6; Console.WriteLine($\"{q * L * L / 8} kNm\");", "RC0002", "gives 112, not 112.5")]
    [InlineData("Check(\"P\", new Strength(), Section.Of(Shape.Circle(1.m), steel), new(Mx: 120.Nmm));", "RC0011", "a million")]
    [InlineData("Console.WriteLine(\"M = {Mg:F1}\");", "RC0015", "write $ before the text")]
    [InlineData("Console.WriteLine(\"M = \", Mg);", "RC0015", "Write $\"M = {Mg}\"")]
    [InlineData("Console.WriteLine(post.Utilisation);", "RC0015", "post.Utilisation(…)")]
    [InlineData("foreach (var k in new[] { 2, 1 })\n    Mg = k * 1.kNm;\n    Console.WriteLine(Mg);", "RC0016", "'foreach'")]
    [InlineData("if (span > 1.m)\n    Mg = -Mg;\n    var M = Mg;", "RC0016", "Put { and }")]
    [InlineData("var d = 550.0; var z = 0.9d;", "RC0017", "write 0.9 * d")]
    [InlineData("LineLoad Twice(LineLoad q, double L) => q * 2L;", "RC0017", "write 2 * L")]
    [InlineData("async void Go() => Check(\"P\", new Strength(), post, new(1.kN)); Go();", "RC0006", "'async Task'")]
    [InlineData("if (Mg > 0.kNm); { }", "CS0642", "Remove it")]
    public async Task What_might_have_been_meant_is_a_warning_in_the_result_and_the_report(string code, string id, string words)
    {
        var result = Passed(await Run(Given + code));

        AssertIs(Assert.Single(result.Diagnostics), code, id, words);
        Assert.Contains(id, Assert.Single(result.Report.Warnings));
    }

    [Theory]
    [InlineData("Moment Total() => Mg + Mq; var Mq = 250.kNm; var M = Total();")]
    [InlineData("Func<Moment> f = () => Mq; var Mq = 250.kNm; var M = f();")]
    [InlineData("var all = new[] { 1, 2 }.Select(n => n * gamma); var gamma = 1.35; var sum = all.Sum();")]
    [InlineData("var M = gamma * Mg; const double gamma = 1.35;")]
    [InlineData("var name = nameof(Mq); var Mq = 250.kNm;")]
    [InlineData("var f = new Forces(Mx: Mg) with { My = Mg }; var Mx = f.Mx; var My = f.My;")]
    [InlineData("Moment F(Moment Mq) => Mq; var M = F(Mg); var Mq = 1.kNm;")]
    [InlineData("Moment total; foreach (var M in new[] { Mg }) total += M; Console.WriteLine(total);")]
    [InlineData("Moment M; if (span > 1.m) M = Mg; else M = -Mg; Console.WriteLine(M);")]
    [InlineData("double k; double.TryParse(\"1.5\", out k); Console.WriteLine(k);")]
    [InlineData("int calls; void Count() => calls++; Count(); Console.WriteLine(calls);")]
    [InlineData("Func<int, int> f = n => n < 1 ? 1 : n * f(n - 1); var six = f(3);")]
    [InlineData("var M = w * span * span / 8 + 1.0/8 * Mg + Mg * 3/2 + (600/2).kNm;")]
    [InlineData("var count = 7; var bars = Bars.Top(count / 2, 12.mm, 40.mm); var As = count / 2 * 113.mm2;")]
    [InlineData("var n = 7; var half = n / 2; var bars = Bars.Top(half, 12.mm, 40.mm); var As = half * 113.mm2;")]
    [InlineData("int half = 7 / 2; var As = half * 113.mm2; var k = Math.Floor((double)(int)(7 / 2));")]
    [InlineData("var h = 600; var y = (h / 2).mm;")]
    [InlineData("var s = 187; var spacing = (s / 25 * 25).mm;")]
    [InlineData("for (int i = 0; i < 6; i++) Console.WriteLine((i % 3 * 50.mm, i / 3 * 50.mm));")]
    [InlineData("Length Depth(int n, int k) => (n + k - 1) / k * 50.mm;")]
    [InlineData("var odd = true ^ false; var flags = 6 ^ 0x2; var other = 5; other = other ^ 1;")]
    [InlineData("var b = 300.0; var h = 600; var I = (b * h * h * h / 12).mm4; var hash = unchecked(h * h * h * h);")]
    [InlineData("post = post.DeductingBars(); var list = new List<int>(); list.Remove(1);")]
    [InlineData("var r = new Strength().Run(post, new Forces(N: 5.kN)); Console.WriteLine(r);")]
    [InlineData("try { post.Solve(default); } catch (InputException) { }")]
    [InlineData("CheckResult Go() => Check(\"P\", new Strength(), post, new(1.kN)); Go();")]
    [InlineData("void Net(Section s) { s = s.DeductingBars(); Console.WriteLine(s); } Net(post);")]
    [InlineData("void Main() { } Main(); Length Unused(Length x) => x;")]
    [InlineData("int[] a = [1,2,3,4]; int[] b = [12, 16]; double[] c = [0,1]; var d = new[,] { {1,2}, {3,4} }; var e = (1,5);")]
    [InlineData("var bars = Bars.Perimeter(3,3, 20.mm, axisDistance: 50.mm); var x = Math.Pow(2,3);")]
    [InlineData("int[] sizes = [12,16, 20,25];")]
    [InlineData("var x = Math.Sin(Math.PI / 6) + Math.Cos(0.5) + 45.deg.Tan;")]
    [InlineData("var a = @\"C:\\temp\\forces.csv\" + \"C:\\\\temp\\\\a.csv\" + \"M:\\t\" + \"one\\ntwo\";")]
    [InlineData("Check(\"Silo\", new Strength(), Section.Of(Shape.Ring(40.m, 400.mm), steel), new Forces(N: 1.MN));")]
    [InlineData("var rows = 3; var bars = 5; Console.WriteLine(rows * bars / 2); var count = 1; Console.WriteLine(count / 2);")]
    [InlineData("Console.WriteLine(\"{0} {{Mg}}\", Mg); Console.WriteLine(\"{none}\"); Report.Text(\"M_{Mg}\");")]
    [InlineData("if (span > 1.m)\n    if (span > 2.m)\n        Mg = -Mg;\nvar M = Mg;\nif (span > 1.m)\nMg = M;\nM = Mg;")]
    [InlineData("if (span > 9.m)\n    Mg = -Mg;\nelse if (span > 1.m)\n    Mg = 2 * Mg;\nConsole.WriteLine(Mg);")]
    [InlineData("var x = Pow(-2, 3) + Pow(-span, 2) / 1.m2 + Cbrt(-8) + Sqrt(0);")]
    [InlineData("var d = 550d; var y = 50d.mm; var f = \"a\"; var x = 0.5f + 2L + 0xd;")]
    [InlineData("return 3;")]
    [InlineData("#pragma warning disable RC0002, RC0011\nCheck(\"P\", new Strength(), post, new Forces(Mx: 1/8 * Mg));")]
    public async Task An_honest_script_stays_silent(string code) => Assert.Empty(Passed(await Run(Given + code)).Diagnostics);

    [Theory]
    [InlineData("var M = Mg + Mq;\nvar Mq = 250.kNm;", "")]
    [InlineData("var M = Mg + Mq;", "var Mq = 250.kNm;")]
    public async Task A_loaded_file_runs_first_and_has_its_slips_too(string rest, string main)
    {
        string library = Sandbox.Write("lib.csx", $"var Mg = 100.kNm;\n{rest}");

        var error = ErrorOf(await Run($"#load \"lib.csx\"\n{main}"));

        Assert.Equal(("RC0001", library, 2), (error.Id, error.File, error.Line));
    }

    [Fact]
    public async Task A_cached_run_warns_as_the_first_did_and_a_pragma_holds_until_it_is_restored()
    {
        const string Script = Sandbox.Post + """
            #pragma warning disable RC0005, RC0011
            post.DeductingBars();
            Check("Quiet", new Strength(), post, default);
            #pragma warning restore RC0005, RC0011
            post.DeductingBars();
            Check("Loud", new Strength(), post, default);
            """;

        var (first, second) = (await Run(Script, NewHost()), await Run(Script, NewHost()));

        Assert.True(second.WasCached);
        Assert.Equal([("RC0005", 11), ("RC0011", 12)], second.Diagnostics.Select(warning => (warning.Id, warning.Line.Value)));
        Assert.Equal(first.Diagnostics, second.Diagnostics);
        Assert.Contains("RC0005", second.Report.ToJson());
        Assert.Contains("RC0011", second.Report.ToHtml());
    }

    [Fact]
    public void Unsaved_text_gets_the_same_messages_with_their_spans()
    {
        var source = ScriptCompilation.Of(Sandbox.PathOf("new.csx"), "\ndouble k = 1/8;", Plain.Environment, Token);

        var slip = Assert.Single(source.Diagnose(Token));

        Assert.Equal(("RC0002", 2, 12, 2, 15), (slip.Id, slip.Line, slip.Column, slip.EndLine, slip.EndColumn));
    }

    private static void AssertIs(HostDiagnostic slip, string code, string id, string words)
    {
        string[] lines = (Given + code).Split('\n');
        int marked = Array.FindIndex(lines, line => line.EndsWith("//!", StringComparison.Ordinal));
        Assert.Contains(words, slip.Message);
        Assert.Equal((id, marked < 0 ? lines.Length : marked + 1), (slip.Id, slip.Line));
    }
}
