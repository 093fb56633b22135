using static RcPlatform.LoadTables.Tests.Stub;

namespace RcPlatform.LoadTables.Tests;

public sealed class BulkCheckTests : TableTest
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Each_member_gets_its_governing_row_and_the_first_of_equals()
    {
        LoadRow[] rows = [Row("B", 20, "1"), Row("A", 150, "1"), Row("B", 90, "2"), Row("A", 170, "2"), Row("B", -90, "3")];

        var result = new BulkCheck(new Stub()).Run(_ => AnySection, rows, Token);

        Assert.Equal([("B", "2", 0.9), ("A", "2", 1.7)],
            result.Members.Select(m => (m.Name, m.Governing.Row.Case, m.Governing.Utilisation)));
        Assert.Equal((true, 2, false), (result["B"].Passed, result["A"].FailedRows, result.Passed));
        Assert.Equal("5 rows of 2 members: 1 member passed, 1 failed", result.ToString());
    }

    [Fact]
    public void Each_check_has_its_own_governing_row()
    {
        var bending = new Stub((forces, sheet) => sheet.Criterion("η", forces.Mx / 10.kNm, "bending"), "Bending");
        LoadRow[] rows = [Row("A", 80, "axial"), new("A", "bent", new Forces(Mx: 9.kNm))];

        var member = new BulkCheck(new Stub(), bending).Run(_ => AnySection, rows, Token)["A"];

        Assert.Equal(["axial", "bent"], member.ByCheck.Select(each => each.Row.Case));
        Assert.Same(bending, member.Governing.Check);
    }

    [Fact]
    public void Steps_are_built_only_when_a_row_is_asked_for_them()
    {
        int recorded = 0;
        var check = new Stub((_, sheet) => Interlocked.Add(ref recorded, sheet.IsRecording ? 1 : 0));

        var result = new BulkCheck(check).Run(_ => AnySection, [Row("A", 10), Row("A", 50)], Token);

        Assert.Equal(0, recorded);
        Assert.Equal(0.5, result["A"].Governing.WithSteps()["η"].BaseValue);
    }

    [Fact]
    public void Rows_that_cannot_be_judged_are_listed_and_the_rest_are_checked()
    {
        var check = new Stub((forces, _) =>
        {
            if (forces.N < 3.kN)
            {
                throw forces.N == 1.kN ? new NotCoveredException("Too light.") : new InvalidOperationException("A fault.");
            }
        });
        const string NoSection = "The member has no section.";
        var sections = new Dictionary<string, Section> { ["A"] = AnySection, ["B"] = AnySection, ["null"] = null };
        LoadRow[] rows = [Row("A", 1), Row("A", 50), Row("B", 2), Row("B", 120), Row("null", 5), Row("absent", 5)];

        var result = new BulkCheck(check).Run(member => sections[member], rows, Token);

        Assert.Equal(
            ["Too light.", "The check threw InvalidOperationException: A fault.", NoSection, NoSection],
            result.Unjudged.Select(each => each.Governs));
        Assert.Equal((Verdict.NotCovered, false), (result["A"].Governing.Verdict, result["A"].Passed));
        Assert.Equal((1.2, 1), (result["B"].Governing.Utilisation, result["B"].UnjudgedRows));
    }

    [Fact]
    public void Warnings_of_rows_that_do_not_govern_are_kept_within_a_bound()
    {
        var check = new Stub((forces, sheet) => sheet.Warn(forces.N < 3.kN ? "Light." : $"At {forces.N}."));
        var rows = Enumerable.Range(0, 100).Select(i => Row("A", i, $"U{i}"));

        var warnings = new BulkCheck(check).Run(_ => AnySection, rows, Token).Warnings;

        Assert.Equal("Light. (A, U0, and 2 more)", warnings[0]);
        Assert.Equal("78 other warnings can be listed in a results file.", warnings[20]);
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_threads()
    {
        var random = new Random(7);
        var rows = Enumerable.Range(0, 20_000).Select(i => Row($"M{random.Next(50)}", random.Next(110), $"U{i}")).ToList();
        string Run(int threads)
        {
            var result = new BulkCheck(new Stub()) { Threads = threads, ResultsFile = PathOf("out.csv") }
                .Run(_ => AnySection, rows, Token);
            Assert.Equal(
                rows.GroupBy(row => row.Member).Select(group => group.MaxBy(row => row.Forces.N)),
                result.Members.Select(member => member.Governing.Row));
            return File.ReadAllText(PathOf("out.csv"));
        }

        Assert.Equal(Run(1), Run(7));
    }

    [Fact]
    public void A_section_is_asked_for_once_and_on_the_calling_thread()
    {
        var asked = new List<(string, int)>();
        Section SectionOf(string member)
        {
            asked.Add((member, Environment.CurrentManagedThreadId));
            return AnySection;
        }

        new BulkCheck(new Stub()).Run(SectionOf, Enumerable.Range(0, 5_000).Select(i => Row(i % 2 == 0 ? "A" : "B", 1)), Token);

        Assert.Equal([("A", Environment.CurrentManagedThreadId), ("B", Environment.CurrentManagedThreadId)], asked);
    }

    [Fact]
    public void Reading_runs_only_a_little_ahead_and_cancelling_leaves_no_file()
    {
        using var cancellation = new CancellationTokenSource();
        int read = 0;
        var endless = Enumerable.InfiniteSequence(0, 1).Select(i => Row("A", read = i));
        var check = new Stub((forces, _) =>
        {
            if (forces.N == 50_000.kN)
            {
                cancellation.Cancel();
            }
        });

        Assert.ThrowsAny<OperationCanceledException>(() =>
            new BulkCheck(check) { Threads = 2, ResultsFile = PathOf("out.xlsx") }
                .Run(_ => AnySection, endless, cancellation.Token));
        Assert.InRange(read, 50_000, 53_000);
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public void Progress_follows_the_file_through_a_filter()
    {
        var seen = new Shares();
        var table = Read(Header + string.Concat(Enumerable.Repeat("A,1,1,2,3\nB,1,1,2,3\n", 20_000)));

        new BulkCheck(new Stub()) { Progress = seen }.Run(_ => AnySection, table.Where(row => row.Member == "A"), Token);

        Assert.Equal(seen.Order().Distinct(), seen);
        Assert.Equal((0, 1), (seen[0], seen[^1]));
        Assert.Contains(seen, share => share is > 0.4 and < 0.6);
    }

    [Fact]
    public void Nothing_to_check_is_no_pass()
    {
        AssertRefused(() => new BulkCheck(new Stub()).Run(_ => AnySection, [], Token), "no rows");
        AssertRefused(() => new BulkCheck(), "number of checks");
    }
}
