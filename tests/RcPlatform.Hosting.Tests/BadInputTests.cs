namespace RcPlatform.Hosting.Tests;

public sealed class BadInputTests : HostTest
{
    private const string FirstLine = "var law = Laws.Linear(30.GPa); var square = Shape.Rectangle(400.mm, 400.mm);\n";

    [Theory]
    [InlineData("Shape.Polygon([(0.mm, 0.mm), (99.mm, 99.mm), (99.mm, 0.mm), (0.mm, 50.mm)]);", "cross")]
    [InlineData("square.WithHole(Shape.Rectangle(500.mm, 100.mm));", "hole")]
    [InlineData("Section.Of(square, law).WithBars(law, Bars.At(900.mm, 0.mm, diameter: 20.mm));", "outside")]
    [InlineData("Section.Of(square, law).WithPart(law, Shape.Rectangle(100.mm, 500.mm));", "overlap")]
    [InlineData("Shape.Rectangle(0.mm, 400.mm);", "greater than zero")]
    [InlineData("Shape.Rectangle(300.mm, -400.mm);", "greater than zero")]
    [InlineData("new Forces(N: double.NaN.kN);", "NaN")]
    [InlineData("Dbn.Concrete(\"C26/30\");", "The nearest are C25/30")]
    [InlineData("throw new InvalidOperationException(\"Two\\nlines\");", "InvalidOperationException: Two lines")]
    [InlineData("System.Threading.Tasks.Parallel.For(0, 9, i => Shape.Circle(-1.mm));", "greater than zero")]
    [InlineData("await System.Threading.Tasks.Task.Run(() => int.Parse(\"x\"));", "FormatException")]
    [InlineData("throw new OperationCanceledException();", "OperationCanceledException")]
    [InlineData("int Down(int n) => Down(n + 1) + 1; Down(0);", "calls itself without end")]
    [InlineData("Console.WriteLine(Args[0]);", "was given 0 arguments")]
    [InlineData("Input<Section>(\"beam\");", "no input 'beam'")]
    [InlineData("Check(\"x\", null, Section.Of(square, law), default);", "'check' must be given")]
    [InlineData("class Beam { int Count => Args.Count; }", "'Args' cannot be used in a static function, or in a class")]
    [InlineData("var x = ;", "CS1525")]
    [InlineData("Shape.Rectangle(300, 600);", "Give the number a unit")]
    [InlineData("Length x = 2.5;", "Give the number a unit")]
    [InlineData("var x = DBN.Concrete(\"C25/30\");", "Did you mean 'Dbn'?")]
    [InlineData("var x = new StringBuilder();", "put 'using System.Text;'")]
    [InlineData("var x = new SiaStrength();", "that plugin may be missing")]
    public async Task A_mistake_gives_one_message_with_its_cause_file_and_line(string line, string cause)
    {
        var error = ErrorOf(await Run($"{FirstLine}{line}\nConsole.WriteLine(\"not reached\");"));

        Assert.Contains(cause, error.Message);
        Assert.Equal((Sandbox.PathOf("main.csx"), 2), (error.File, error.Line));
        Assert.Matches(@"^[^\n]*main\.csx:2(:\d+)?: error: [^\n]*$", error.ToString());
    }

    [Theory]
    [InlineData("#r \"nuget: Newtonsoft.Json, 13.0.1\"", "does not let scripts fetch packages. Put the package's DLL")]
    [InlineData("#r \"absent.dll\"", "Cannot find the library")]
    [InlineData("#r \"damaged.dll\"", "damaged")]
    [InlineData("#load \"absent.csx\"", "absent.csx")]
    [InlineData("#load \"damaged.dll\"", "not a text file")]
    public async Task A_bad_directive_is_the_only_error(string directive, string cause)
    {
        Sandbox.Write("damaged.dll", "MZ\u0090\0\0\0 and no more");

        var error = ErrorOf(await Run($"// First line\n{directive}\nFromThere.Use();"));

        Assert.Contains(cause, error.Message);
        Assert.Equal(2, error.Line);
    }

    [Fact]
    public async Task An_error_in_a_loaded_file_names_it_and_the_call()
    {
        string library = Sandbox.Write("lib.csx", "\n\nShape Square(Length side) => Shape.Rectangle(side, side);");

        var error = ErrorOf(await Run("#load \"lib.csx\"\nSquare(0.mm);"));

        Assert.Equal((library, 3), (error.File, error.Line));
        Assert.EndsWith("main.csx:2)", error.Message);
    }

    [Fact]
    public async Task An_error_after_a_passed_check_is_no_pass_and_the_report_says_so()
    {
        var result = await Run(
            Sandbox.Post + """Check("Post", new Strength(), post, new Forces(N: 1.kN)); throw new Exception();""");

        Assert.Equal(RunStatus.Error, result.Status);
        Assert.Contains("incomplete", Assert.Single(result.Report.Warnings));
        Assert.False(result.Report.Passed);
        Assert.Matches("\"passed\": *false", result.Report.ToJson());
    }

    [Theory]
    [InlineData("absent.csx", "there is no such file")]
    [InlineData(".", "it is a folder")]
    public async Task A_script_that_cannot_be_read_is_named(string name, string cause) =>
        Assert.Contains(cause, ErrorOf(await Plain.RunFileAsync(Sandbox.PathOf(name), cancellationToken: Token)).Message);
}
