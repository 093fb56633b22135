namespace RcPlatform.Hosting.Tests;

public sealed class HandFormulaTests : HostTest
{
    private const string Beam = "var q = 20.kNperM; var L = 6.m; var E = 30.GPa; var I = 0.0054.m4; var M = 90.kNm;\n";

    [Fact]
    public async Task Formulas_compile_and_print_with_no_using()
    {
        var result = Passed(await Run(Beam + """
            var f = 5 * q * L * L * L * L / (384 * E * I);
            Console.WriteLine(f);
            Console.WriteLine("f = " + f + $", {f:F1}, {Math.Round(f / 1.mm, 2)}, {f < L / 250}, {f > 0}");
            Console.WriteLine(M / I * 300.mm);
            Console.WriteLine(new Forces(Mx: Sqrt(Pow(30.kNm, 2) + 40.kNm * 40.kNm)).Mx);
            Console.WriteLine(Max(Abs(-f), 2.mm, 0));
            Console.WriteLine($"{Min(L, 2.m).Millimetres} {Sqrt(16)} {Max(2, 3) / 2} {25.kNperM3 * 300.mm * 600.mm} {2.tf}");
            """));

        Assert.Empty(result.Diagnostics);
        Assert.Equal(
            "2.0833 mm\nf = 2.0833 mm, 2.1 mm, 2.08, True, True\n5 MPa\n50 kNm\n2.0833 mm\n2000 4 1 4.5 kN/m 19.613 kN\n",
            result.Output.ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData("Length f = 5 * q * Pow(L, 5) / (384 * E * I);", "is an area (mm²), but a length (mm) is needed")]
    [InlineData("var s = M / I; var t = s * L * L; Stress u = (t);", "t is a line load (N/mm), but a stress (N/mm²) is needed")]
    [InlineData("var x = new Forces(Mx: Sqrt(M));", "but a moment (N·mm) is needed")]
    [InlineData("var x = (Length)Pow(L, 3);", "but a length (mm) is needed")]
    [InlineData("var x = M / I * L < L / 250;", "'<' needs values of one dimension, but M / I * L is a stress (N/mm²) and")]
    [InlineData("var x = Max(L, M);", "L is a length (mm) and M is a moment (N·mm)")]
    [InlineData("var x = Max(L, 20);", "L is a length (mm) and 20 is a plain number")]
    [InlineData("var x = Math.Sqrt(M * M + M * M);", "write Sqrt(…), with no 'Math.'")]
    public async Task A_wrong_dimension_stops_the_script_before_it_runs(string line, string message)
    {
        var result = await Run(Beam + "Console.WriteLine(\"started\");\n" + line);

        Assert.Contains(message, ErrorOf(result).Message);
        Assert.Equal(3, ErrorOf(result).Line);
        Assert.Empty(result.Output);
    }

    [Fact]
    public async Task What_only_a_run_can_tell_is_an_error_at_its_line()
    {
        var error = ErrorOf(await Run(Beam + """
            var x = Pow(L, 1);
            x = x * L;
            Area right = x;
            Length wrong = x;
            """));

        Assert.Contains("an area (mm²), but a length (mm) is needed", error.Message);
        Assert.Equal(5, error.Line);
    }

    [Theory]
    [InlineData("using static System.Math;\nreturn Sqrt(4) + Max(1, 2.5) + Pow(2, 3) + Abs(-1) + Floor(PI);", 16.5)]
    [InlineData("using static System.Math;\nreturn Floor(Sqrt(4) + Sqrt(3.kN * 3.kN) / 1.kN + Max(1.m, 2.m) / 1.m + PI);", 10)]
    [InlineData("double Sqrt(double x) => 7;\nreturn Sqrt(4);", 7)]
    [InlineData("var kip = 4.N; var ft = 3.mm; var Max = 2;\nreturn Max * kip * ft / 1.Nmm;", 24)]
    [InlineData("static Force kip(this int x) => x.N;\nreturn 5.kip() / 1.N;", 5)]
    public async Task A_scripts_own_names_and_imports_keep_working(string script, double expected) =>
        Assert.Equal(expected, (double)await ValueOf(script), 1e-12);

    [Fact]
    public async Task A_plugins_own_unit_comes_before_the_cores()
    {
        const string source = """
            namespace Acme;
            public static class Imperial
            {
                extension(int value) { public RcPlatform.Length ft => RcPlatform.UnitLiterals.get_mm(300 * value); }
            }
            """;
        Sandbox.Write("plugins/Acme/Acme.dll", Compiler.Build("Acme", source, [typeof(Section).Assembly.Location]));

        Assert.Equal(600.mm, await ValueOf("return 2.ft;", NewHost()));
    }
}
