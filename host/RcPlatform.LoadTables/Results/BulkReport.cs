namespace RcPlatform;

/// <summary>Puts the result for a table in a report, whose size is bounded however many members and rows there are.</summary>
internal static class BulkReport
{
    private const int MostMembers = 2_000, MostCauses = 100, MostRowsNamed = 20;

    private static readonly (ForceKinds Kind, string Header, Func<Forces, double> Value)[] ForceColumns =
    [
        (ForceKinds.N, "N (kN)", forces => forces.N / 1.kN), (ForceKinds.Mx, "Mx (kNm)", forces => forces.Mx / 1.kNm),
        (ForceKinds.My, "My (kNm)", forces => forces.My / 1.kNm), (ForceKinds.Vx, "Vx (kN)", forces => forces.Vx / 1.kN),
        (ForceKinds.Vy, "Vy (kN)", forces => forces.Vy / 1.kN), (ForceKinds.T, "T (kNm)", forces => forces.T / 1.kNm),
    ];

    public static void Add(Report report, string title, BulkResult result, int details)
    {
        report.Heading(title);
        report.Add(new MemberBatch(title, result.ToString(), [.. result.Members.Select(Line)]));
        report.Add(Summary(result));
        if (result.Unjudged.Count > 0)
        {
            report.Add(Unjudged(result));
        }

        AddLeftOut(report, result);
        AddDetails(report, title, result.Worst(details), result.Members.Count);
    }

    /// <summary>What each check does not cover. Most members have no steps in the report, where that would stand.</summary>
    public static void AddLeftOut(Report report, BulkResult result)
    {
        var examples = result.Worst(MostMembers).Where(member => member.Section is not null)
            .SelectMany(member => member.ByCheck, (member, governing) => (member.Section!.Parts[0].Shape, Governing: governing))
            .DistinctBy(each => (each.Shape, each.Governing.Check)).Select(each => each.Governing);
        foreach (var alike in examples.GroupBy(governing => governing.Check.Name))
        {
            if (alike.SelectMany(governing => governing.WithSteps()?.LeftOut ?? []).Distinct().ToArray() is [_, ..] all)
            {
                string list = string.Join("; ", all.Select(what => what.TrimEnd('.')));
                report.Text(report.InUnits($"{alike.Key} leaves out: {list}."));
            }
        }
    }

    /// <summary>The diagram of each of these members, and the steps of each check's governing row.</summary>
    public static void AddDetails(Report report, string title, MemberResult[] members, int ofCount, string remark = "")
    {
        if (members.Length > 0 && members.Length < ofCount)
        {
            report.Text($"The steps are shown for the worst {members.Length} of the {ofCount} members.");
        }

        foreach (var member in members.Where(member => member is { Section: not null, RowCount: > 0 }))
        {
            report.Heading(member.Name.Length > 0 ? $"{title}: {member.Name}" : title);
            AddDiagram(report, member);
            foreach (var governing in member.ByCheck)
            {
                if (governing.WithSteps() is { } steps)
                {
                    report.AddDetail($"{governing.Row}{remark}", steps);
                }
            }
        }
    }

    private static MemberLine Line(MemberResult member) => new(
        member.Name, member.Governing.Verdict, member.Governing.Utilisation, member.Governing.Governs, member.RowCount,
        member.FailedRows, member.UnjudgedRows);

    private static Table Summary(BulkResult result)
    {
        var members = result.Worst(MostMembers);
        bool hasSeveralChecks = members.Any(member => member.ByCheck.Count > 1);
        var shown = members.Aggregate(ForceKinds.AxialAndBending, (kinds, member) =>
            kinds | (Coverage.Present(member.Governing.Row.Forces) & member.Governing.Check.Judges));
        var forces = Array.FindAll(ForceColumns, column => shown.HasFlag(column.Kind));
        object?[] Row(RowResult governing) =>
        [
            governing.Row.Member, governing.Row.Case, governing.Row.RowNumber > 0 ? governing.Row.RowNumber : null,
            .. forces.Select(column => (object)column.Value(governing.Row.Forces)),
            governing.Verdict == Verdict.NotCovered ? null : Notation.Utilisation(governing.Utilisation),
            governing.VerdictText, hasSeveralChecks ? $"{governing.Check.Name}: {governing.Governs}" : governing.Governs,
        ];

        return new Table(
            members.Length < result.Members.Count
                ? $"Governing rows of the worst {members.Length} of the {result.Members.Count} members"
                : "Governing row of each member",
            ["Member", "Case", "Row", .. forces.Select(column => column.Header), "Utilisation", "Verdict", "What governs"],
            members.Select(member => Row(member.Governing)));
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

    private static void AddDiagram(Report report, MemberResult member)
    {
        try
        {
            report.Add(LoadDiagram.Of(member, member.Section!));
        }
        catch (Exception error) when (error is InputException or SolverException)
        {
            report.Text($"The interaction diagram of {member.Name} cannot be drawn. {error.Message}");
        }
    }
}
