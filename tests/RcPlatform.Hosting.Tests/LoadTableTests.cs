namespace RcPlatform.Hosting.Tests;

/// <summary>Load tables as a script meets them. The post resists 100 kN.</summary>
public sealed class LoadTableTests : HostTest
{
    private const string Header = "Member,Case,N [kN],Mx [kNm],My [kNm]\n";
    private const string Etabs = "Story,Column,Output Case,Step Type,P,V2,V3,T,M2,M3\n,,,,kN,kN,kN,kN-m,kN-m,kN-m\n";
    private const string Read = "var loads = LoadTable.Read(Args[0], AxialSign.TensionPositive);\n";

    [Fact]
    public async Task The_mapping_and_its_warning_are_shown_once_though_the_script_only_iterates()
    {
        var result = Passed(await RunOn("Member,Case,N,Mx,My\nC1,ULS1,-50,0,0", """
            LoadTable.Read(Args[0], AxialSign.TensionPositive);
            foreach (var row in LoadTable.Read(Args[0], AxialSign.TensionPositive))
                Console.WriteLine($"{row.Member} {row.Case} {row.Forces.N / 1.kN}");
            """));

        Assert.Contains("kN and kNm assumed", Assert.Single(result.Report.Warnings));
        Assert.Matches(@"^Loads from .*tension positive.*\s+warning: .*assumed.*\s+C1 ULS1 50\s+$", result.Output);
        Assert.Contains("tension positive in the file", result.Report.ToHtml());
    }

    [Fact]
    public async Task Scripts_that_run_side_by_side_hear_only_of_their_own_tables()
    {
        using var bothStarted = new Barrier(2);
        string script = Sandbox.Write("main.csx", """
            Input<System.Threading.Barrier>("barrier").SignalAndWait(Cancellation);
            await System.Threading.Tasks.Task.Run(() => LoadTable.Read(Args[0], AxialSign.TensionPositive));
            """);
        Task<ScriptResult> Start(string name) => Plain.RunFileAsync(
            script,
            new RunOptions { Args = [Sandbox.Write(name, "Member,N,Mx,My\nC1,1,0,0")], Inputs = { ["barrier"] = bothStarted } },
            Token);

        var results = await Task.WhenAll(Start("first.csv"), Start("second.csv"));

        Assert.Contains("first.csv", Assert.Single(Passed(results[0]).Report.Warnings));
        Assert.Contains("second.csv", Assert.Single(Passed(results[1]).Report.Warnings));
    }

    [Fact]
    public async Task Governing_rows_get_steps_and_a_diagram()
    {
        var result = Passed(await RunOn(
            $"{Header}A,1,-20,0,0\nA,2,-80,0,0\nB,1,-50,0,0", $"{Read}CheckAll(\"Posts\", new Strength(), _ => post, loads);"));

        Assert.Equal(["A, 2, row 3", "B, 1, row 4"], result.Checks.Select(check => check.Title));
        Assert.Equal(0.8, result.Checks[0].Result["η"].BaseValue, 1e-9);
        Assert.Contains("Posts: 3 rows of 2 members: all pass", result.Output);
        Assert.Contains("A: all loads on the N-Mx diagram", result.Report.ToHtml());
        Assert.Contains("such as slenderness or shear, so a load inside it may still fail", result.Report.ToHtml());
    }

    [Fact]
    public async Task A_member_with_no_section_fails_the_run_and_its_report()
    {
        var result = await RunOn(
            $"{Header}A,1,-20,0,0\nB,1,-50,0,0",
            Read + "CheckAll(\"Posts\", [new Strength()], member => member switch { \"A\" => post }, loads);");

        Assert.Equal((RunStatus.Failed, false), (result.Status, result.Report.Passed));
        Assert.Contains("B, 1, row 3: NOT JUDGED: The member has no section.", result.Output);
        Assert.Contains("Rows that were not judged", result.Report.ToHtml());
    }

    [Fact]
    public async Task Thousands_of_members_leave_the_report_small_and_the_worst_in_it()
    {
        string rows = string.Concat(Enumerable.Range(0, 10_000).Select(i => $"M{i},1,{(i == 9_000 ? -101 : -50)},0,0\n"));

        var result = await RunOn(Header + rows, $"{Read}CheckAll(\"Posts\", new Strength(), _ => post, loads);");

        Assert.Equal((RunStatus.Failed, 10), (result.Status, result.Checks.Count));
        Assert.Equal("M9000, 1, row 9002", Assert.Single(result.Checks, check => !check.Result.Passed).Title);
        Assert.InRange(result.Report.ToHtml().Length, 0, 1_500_000);
    }

    [Fact]
    public async Task A_table_is_not_overwritten_even_by_rows_made_anew()
    {
        var result = await RunOn($"{Header}A,1,-20,0,0", Read + """
            CheckAll("Posts", new Strength(), _ => post, loads.Select(row => new LoadRow("A", "", row.Forces)), Args[0]);
            """);

        Assert.Contains("it is the load table", ErrorOf(result).Message);
        Assert.StartsWith(Header, File.ReadAllText(Sandbox.PathOf("forces.csv")));
    }

    [Fact]
    public async Task What_was_done_to_an_export_is_told_once()
    {
        var result = Passed(await RunOn($"{Etabs}L1,C1,Modal,Mode,9,0,0,0,0,0\nL1,C1,EX,Max,9,0,0,0,0,0", """
            var loads = LoadTable.Read(Args[0], ExportedBy.Etabs);
            Console.WriteLine(loads.Count() + loads.Count());
            """));

        Assert.Matches(
            @"^Loads from .*exported by ETABS.*\s+.*Mode shapes.*: 1 row.\s+.*both senses.*: 1 row.\s+4\s+$", result.Output);
        Assert.Contains("Mode shapes are no loads", result.Report.ToHtml());
    }

    [Fact]
    public async Task The_results_file_follows_the_units_of_the_report()
    {
        Passed(await RunOn($"{Header}A,1,-44.482216152605,0,0", Read + """
            Report.Units = UnitSystem.US;
            CheckAll("Posts", new Strength(), _ => post, loads, Args[0] + ".csv");
            """));

        Assert.StartsWith("2,A,1,10,", File.ReadAllLines(Sandbox.PathOf("forces.csv.csv"))[1]);
    }

    [Fact]
    public async Task The_building_script_takes_another_export_and_names_the_member_with_no_answer()
    {
        string table = Sandbox.Write("forces.csv", $"{Etabs}L2,C7,U,,-900,20,0,0,30,80\nL2,C8,U,,-19000,0,0,0,0,0\n"
            + "L1,B9,U,,0,90,0,0,0,150\nL1,B9,SLS,,0,60,0,0,0,100");

        var result = await Plain.RunFileAsync(
            Repository.PathOf("scripts/building.csx"), new RunOptions { Args = [table, Sandbox.PathOf("out.csv")] }, Token);

        Assert.Equal((RunStatus.Failed, false), (result.Status, result.Report.Passed));
        Assert.Matches(@"1 with no answer\s+L2/C7: .*Ø.*links.*\s+L2/C8: NO ANSWER.*\s+L1/B9: .*at the bottom", result.Output);
        Assert.Contains("Steel (kg/m)", result.Report.ToHtml());
        Assert.Contains("Beam to EN 1992-1-1 leaves out: lateral buckling", result.Report.ToHtml());
        Assert.Equal(4, File.ReadAllLines(Sandbox.PathOf("out.csv")).Length);
    }

    private Task<ScriptResult> RunOn(string table, string code) =>
        Run(Sandbox.Post + code, options: new RunOptions { Args = [Sandbox.Write("forces.csv", table)] });
}
