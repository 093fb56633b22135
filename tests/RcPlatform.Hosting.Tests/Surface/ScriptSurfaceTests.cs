namespace RcPlatform.Hosting.Tests;

/// <summary>The scripts beside this file are promised to compile and run as they are written. Do not change them.</summary>
public sealed class ScriptSurfaceTests : HostTest
{
    [Fact]
    public async Task A_design_script_checks_the_floor_beam()
    {
        var result = Passed(await RunSurface("design"));

        Assert.StartsWith("Floor beam: utilisation 0.99, PASS", result.Output);
        Assert.Equal(510.74, Assert.Single(result.Checks).Result.Get<Moment>("M_Rd") / 1.kNm, 0.01);
    }

    [Fact]
    public async Task The_engine_works_with_no_design_code()
    {
        var result = await RunSurface(
            "engine", "return new[] { limit.N / 1.kN, limit.My / limit.Mx, pier.Resultant(plane).Mx / 1.kNm };");

        // What was asked for comes back: the axial force, tan 30°, and the moment that the plane was solved for.
        Assert.Equal(
            [1000, Math.Tan(Math.PI / 6), 250], (double[])Passed(result).ReturnValue, (a, b) => Math.Abs(a / b - 1) < 1e-6);
    }

    [Fact]
    public async Task Each_plugins_check_gives_a_value_without_the_report()
    {
        var result = Passed(await RunSurface("plugins", "return new[] { a, b, c, d, e, anchorage / 1.m };"));

        Assert.All((double[])result.ReturnValue, value => Assert.InRange(value, 0.1, 3));
        Assert.Empty(result.Checks);
    }

    [Fact]
    public async Task A_load_table_is_read_from_an_argument()
    {
        string table = Sandbox.Write("forces.csv", "Member,Case,N [kN],Mx [kNm],My [kNm]\nC1,ULS1,-1200.5,10,20\n");

        var result = Passed(await RunSurface("load-table", options: new RunOptions { Args = [table] }));

        Assert.Contains("C1 ULS1 1200.5", result.Output);
    }

    [Fact]
    public async Task Whole_members_are_checked_and_sized()
    {
        var result = Passed(await RunSurface("members", "return new[] { design / 1.kNm, sized.Governing.Utilisation };"));

        // Worked apart from the product: shear, the beam, the column, and the column's design moment.
        Assert.Equal([0.609, 0.840, 0.723], result.Checks.Select(check => Math.Round(check.Result.Utilisation, 3)));
        Assert.Equal(169.18, ((double[])result.ReturnValue)[0], 0.005);
        Assert.InRange(((double[])result.ReturnValue)[1], 0.8, 1);
    }

    [Fact]
    public async Task An_export_is_read_by_its_programs_name()
    {
        var options = new RunOptions { Args = [Repository.PathOf("scripts/building.xlsx")] };

        Assert.Contains("L1/C1 ", Passed(await RunSurface("export", options: options)).Output);
    }

    [Fact]
    public async Task A_column_is_checked_in_US_units()
    {
        var result = Passed(await RunSurface("aci"));

        Assert.Equal(0.998, Assert.Single(result.Checks).Result.Utilisation, 0.001);
        Assert.Same(UnitSystem.US, result.Report.Units);
    }

    private Task<ScriptResult> RunSurface(string name, string then = "", RunOptions options = null) =>
        Run(File.ReadAllText(Repository.PathOf($"tests/RcPlatform.Hosting.Tests/Surface/{name}.csx")) + then, options: options);
}
