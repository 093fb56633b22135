namespace RcPlatform;

/// <summary>Puts the result for a table in a report, whose size is bounded however many members and rows there are.</summary>
internal static class BulkReport
{
    private const int MostMembers = 2_000, MostCauses = 100, MostRowsNamed = 20;

    public static void Add(Report report, string title, BulkResult result, int details)
    {
        report.Heading(title);
        if (result.Passed)
        {
            report.Text($"{result}.");
        }
        else
        {
            report.Fail($"{title}: {result}.");
        }

        report.Add(Summary(result));
        if (result.Unjudged.Count > 0)
        {
            report.Add(Unjudged(result));
        }

        if (details < result.Members.Count)
        {
            report.Text($"The steps are shown for the worst {details} of the {result.Members.Count} members.");
        }

        foreach (var member in result.Worst(details).Where(member => member.Section is not null))
        {
            report.Heading(member.Name.Length > 0 ? $"{title}: {member.Name}" : title);
            AddDiagrams(report, member);
            foreach (var governing in member.ByCheck)
            {
                if (governing.WithSteps() is { } steps)
                {
                    report.Add(governing.Row.ToString(), steps);
                }
            }
        }
    }

    private static Table Summary(BulkResult result)
    {
        var members = result.Worst(MostMembers);
        bool hasSeveralChecks = members[0].ByCheck.Count > 1;
        object?[] Row(MemberResult member)
        {
            var (governing, forces) = (member.Governing, member.Governing.Row.Forces);
            return
            [
                member.Name, governing.Row.Case, governing.Row.RowNumber > 0 ? governing.Row.RowNumber : null,
                forces.N / 1.kN, forces.Mx / 1.kNm, forces.My / 1.kNm,
                governing.Verdict == Verdict.NotCovered ? null : Notation.Utilisation(governing.Utilisation),
                governing.VerdictText, hasSeveralChecks ? $"{governing.Check.Name}: {governing.Governs}" : governing.Governs,
            ];
        }

        return new Table(
            members.Length < result.Members.Count
                ? $"Governing rows of the worst {members.Length} of the {result.Members.Count} members"
                : "Governing row of each member",
            ["Member", "Case", "Row", "N (kN)", "Mx (kNm)", "My (kNm)", "Utilisation", "Verdict", "What governs"],
            members.Select(Row));
    }

    private static Table Unjudged(BulkResult result)
    {
        static string Names(LoadRow[] rows) =>
            string.Join(", ", rows.Take(MostRowsNamed).Select(row => row.RowNumber > 0 ? $"{row.RowNumber}" : row.Case))
            + (rows.Length > MostRowsNamed ? ", …" : "");

        var causes = result.Unjudged.GroupBy(each => (each.Row.Member, each.Check.Name, each.Governs), each => each.Row).ToList();
        bool isWhole = causes.Count <= MostCauses && result.Unjudged.Count < Tally.MostUnjudged;
        return new(
            isWhole ? "Rows that were not judged" : "The first rows that were not judged. A results file lists them all",
            ["Member", "Check", "Why", "Rows"],
            causes.Take(MostCauses)
                .Select(object?[] (rows) => [rows.Key.Member, rows.Key.Name, rows.Key.Governs, Names([.. rows])]));
    }

    private static void AddDiagrams(Report report, MemberResult member)
    {
        try
        {
            foreach (var chart in LoadDiagrams.Of(member))
            {
                report.Add(chart);
            }
        }
        catch (Exception error) when (error is InputException or SolverException)
        {
            report.Text($"The interaction diagram of {member.Name} cannot be drawn. {error.Message}");
        }
    }
}
