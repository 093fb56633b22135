namespace RcPlatform;

/// <summary>Turns what the nodes exert on a member's two ends into the forces within it.</summary>
internal static class EndForces
{
    /// <summary>Only a row's place tells a start from an end, so rows that were sorted or filtered are refused.</summary>
    public static IEnumerable<LoadRow> ToInternal(IEnumerable<LoadRow> rows)
    {
        var nodesOf = new Dictionary<string, (string Start, string End)>();
        LoadRow? start = null;
        foreach (var row in rows)
        {
            if (start is null)
            {
                start = row;
                continue;
            }

            var nodes = (Start: Node(start), End: Node(row));
            nodesOf.TryAdd(row.Member, nodes);
            if ((row.Member, row.Case) != (start.Member, start.Case) || nodes.Start == nodes.End || nodesOf[row.Member] != nodes)
            {
                throw Unpaired(start);
            }

            yield return Signed(start, forces: 1, moments: -1);
            yield return Signed(row, forces: -1, moments: 1);
            start = null;
        }

        if (start is not null)
        {
            throw Unpaired(start);
        }
    }

    public static void RequireLocalAxes(Header header)
    {
        if (header.Title is [.., var last] && header.Grid.TextOf(last).Contains("(GLOBAL", StringComparison.OrdinalIgnoreCase))
        {
            throw header.Error("these end forces are in the global axes. Print them in the members' own.");
        }
    }

    private static string Node(LoadRow row)
    {
        var layout = row.Source!.Layout;
        if (layout.Columns.Station is not [var column, ..])
        {
            throw layout.Header.Error($"only {layout.Reading.Program}'s end forces are read, which have a column for the node. "
                + $"Forces at sections have other signs. {layout.Header.Listing()}");
        }

        return row.Line![column.Index] is { Length: > 0 } node
            ? node
            : throw layout.Header.Grid.Error(row.RowNumber, column, "the node has no name.");
    }

    private static InputException Unpaired(LoadRow row) => row.Source!.Layout.Header.Grid.Error(
        row.RowNumber,
        $"the row for node {Node(row)} is not a member's start with its end in the next row. The signs of end forces depend on "
        + "that order, so export the table again, neither sorted nor filtered.");

    private static LoadRow Signed(LoadRow row, int forces, int moments)
    {
        var (given, zero) = (row.Forces, default(Forces));

        // Adding zero turns the -0 of a reversed sign into 0.
        return row with
        {
            Forces = zero + new Forces(
                forces * given.N, moments * given.Mx, moments * given.My,
                forces * given.Vx, forces * given.Vy, moments * given.T),
        };
    }
}
