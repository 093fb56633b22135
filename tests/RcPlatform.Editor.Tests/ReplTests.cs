namespace RcPlatform.Editor.Tests;

public sealed class ReplTests : IDisposable
{
    private readonly Tool _tool = new();

    public void Dispose() => _tool.Dispose();

    [Fact]
    public async Task Values_are_printed_with_their_units_and_the_names_are_those_of_a_script()
    {
        _tool.Sandbox.AddPlugin("Company", "CompanyBond");
        _tool.Sandbox.Write("post.csx", Sandbox.Post);

        var (exitCode, output, error) = await _tool.Run(
            """
            #load "post.csx"
            // A comment.
            var ширина = 300.mm
            var sides = new[] { ширина }
                .Append(ширина + 0.2.m);
            sides
            using System.Text;
            new StringBuilder("a").Append(0.5)
            0.1 + 0.2
            Resolve<IBond>().Name
            Check("Post", new Strength(), post, new Forces(N: 50.kN))
            Report.Checks[0].Result.Forces.N
            exit
            1
            """,
            "repl", "--plugins", "plugins");

        Assert.Equal((0, ""), (exitCode, error));
        Assert.Matches(@"^\[300 mm, 500 mm\]\na0.5\n0.3\nCompany rule\nPost: [^\n]*0.50[^\n]*\n50 kN\n$", output);
    }

    [Fact]
    public async Task Hand_formulas_warnings_and_units_of_the_report_are_those_of_a_script()
    {
        _tool.Sandbox.Write("post.csx", Sandbox.Post);

        var (_, output, error) = await _tool.Run(
            """
            #load "post.csx"
            var side = 300.mm;
            Console.WriteLine(Sqrt(side * side) * 2.kN / 4.kN)
            using static System.Math;
            Sqrt(side * side * 4)
            Sqrt(9.0)
            void Idle() { Check("Idle", new Strength(), post, new Forces()); }
            var later = new Strength().Run(post, new Forces(N: 50.kN, Vy: 1.kN));
            later
            Idle();
            Report.Units = UnitSystem.US;
            new[] { 304.8.mm }
            "254 mm"
            """,
            "repl");

        Assert.Matches(@"^150 mm\n600 mm\n3\n.*PASS.*\n  warning: .*Vy.*\nIdle: .*\n\[12 in\]\n254 mm\n$", output);
        Assert.Matches("^warning: 'Idle' is checked with no forces.*\n$", error);
    }

    [Fact]
    public async Task Completion_knows_earlier_entries_and_units()
    {
        var host = new Hosting.ScriptHost(new() { CacheFolder = null });
        using var session = new ReplSession(host, TextWriter.Null, TextWriter.Null);
        session.Enter("var span = 6.m;", _tool.Patience);

        var names = await session.CompleteAsync("spa", 3, _tool.Patience);
        var units = await session.CompleteAsync("span * 2.", 9, _tool.Patience);

        var span = await names.DescribeAsync(names.Items.Single(item => item.Label == "span"), _tool.Patience);
        Assert.Equal(("(field) Length span", null), (span.Detail, span.Documentation));
        Assert.Contains(units.Items, item => item.Label == "kNperM");
    }

    [Fact]
    public async Task The_state_survives_every_error_and_a_failed_entry_declares_nothing()
    {
        var (_, output, error) = await _tool.Run(
            """
            var span = 600.mm;
            nope
            Length cover = Ec2.Concrete("C31").Name.Length.mm;
            cover
            int Endless(int n) => Endless(n + 1) + 1;
            Endless(1)
            class Loop { public static void Go() { Go(); Go(); } }
            Loop.Go();
            new[] { 0 }.Select(n => 1 / n)
            span / 2
            """,
            "repl");

        Assert.Equal("300 mm\n", output);
        Assert.Matches("^error: .*'nope'.*\n.*\"C31\".*\n.*'cover'.*\n(.*nest too deeply.*\n){2}.*[Zz]ero.*\n$", error);
    }

    [Fact]
    public async Task Packages_and_their_native_libraries_can_be_added_at_any_time()
    {
        new PackageFeed(_tool.Sandbox).WithLoads().WithChecksums();

        var (_, output, error) = await _tool.Run(
            """
            var load = 4;
            #r "nuget: Office.Loads"
            #r "nuget: Office.Loads, 1.2.3"
            Office.Loads.Design(load)
            #r "nuget: Office.Checksums, 1.0.0"
            $"{Checksums.Crc32(0, "123456789"u8.ToArray(), 9):X} {Office.Factors.Live}"
            """,
            "repl");

        Assert.Equal("6\nCBF43926 1.5\n", output);
        Assert.Matches("^error: .*exact version.*\n$", error);
    }
}
