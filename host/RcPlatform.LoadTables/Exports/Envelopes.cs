namespace RcPlatform;

/// <summary>
/// The forces in an envelope's Max row do not act together, nor do those in its Min row. Any load that it covers lies in the
/// box between the two, so each pair becomes the corners of that box.
/// </summary>
internal sealed class Envelopes(ExportedBy program, Findings findings)
{
    private const string Paired = "Envelopes are expanded to every corner of N, Mx and My, with the greatest shears and torsion";
    private const string BothSenses = "Spectra, and other rows with no Min, act in both senses, at every corner of N, Mx and My";

    private readonly RowKinds _kinds = new(program);

    // One station may stand twice, on either side of a point load. Its rows are paired in their order.
    private readonly Dictionary<Place, Queue<(RowKind Kind, LoadRow Row)>> _waiting = [];
    private readonly HashSet<(string Member, string Case)> _paired = [];
    private readonly List<LoadRow> _larger = [];

    /// <summary>The loads of one sheet.</summary>
    public IEnumerable<LoadRow> Expand(IEnumerable<LoadRow> rows)
    {
        foreach (var row in rows)
        {
            var (kind, loadCase) = _kinds.Of(row);
            if (kind == RowKind.Load)
            {
                yield return row;
                continue;
            }

            foreach (var corner in Take(row with { Case = loadCase }, kind))
            {
                yield return corner;
            }
        }

        var unpaired = _waiting.Values.SelectMany(queue => queue).OrderBy(each => each.Row.RowNumber);
        foreach (var corner in unpaired.SelectMany(each => Unpaired(each.Row, each.Kind)).Concat(_larger.SelectMany(Larger)))
        {
            yield return corner;
        }
    }

    private static IEnumerable<LoadRow> Corners(LoadRow row, Forces max, Forces min)
    {
        static T[] Both<T>(T first, T second) where T : struct, IQuantity<T> => first.Equals(second) ? [first] : [first, second];
        static T Greater<T>(T first, T second) where T : struct, IQuantity<T> =>
            Math.Abs(second.BaseValue) > Math.Abs(first.BaseValue) ? second : first;

        var (vx, vy, t) = (Greater(max.Vx, min.Vx), Greater(max.Vy, min.Vy), Greater(max.T, min.T));
        return from n in Both(max.N, min.N)
               from mx in Both(max.Mx, min.Mx)
               from my in Both(max.My, min.My)
               select row with { Forces = new Forces(n, mx, my, vx, vy, t) };
    }

    private IEnumerable<LoadRow> Take(LoadRow row, RowKind kind)
    {
        switch (kind)
        {
            case RowKind.ModeShape:
                findings.Count("Mode shapes are no loads, and are left out");
                return [];
            case RowKind.Spectrum:
                return InBothSenses(row);
            case RowKind.All:
                _larger.Add(row);
                return [];
            default:
                return Pair(row, kind);
        }
    }

    private IEnumerable<LoadRow> Pair(LoadRow row, RowKind kind)
    {
        var stations = row.Source!.Layout.Columns.Station.Select(column => row.Line![column.Index]);
        var place = new Place(row.Member, row.Case, string.Join('\n', stations));
        _waiting.TryAdd(place, []);
        var queue = _waiting[place];
        if (!queue.TryPeek(out var first) || first.Kind == kind)
        {
            queue.Enqueue((kind, row));
            return [];
        }

        queue.Dequeue();
        if (queue.Count == 0)
        {
            _waiting.Remove(place);
        }

        _paired.Add((row.Member, row.Case));
        findings.Count(Paired, "pair");
        var (max, min) = kind == RowKind.Min ? (first.Row, row) : (row, first.Row);
        return Corners(max, max.Forces, min.Forces);
    }

    /// <summary>Where a member's case has other pairs, a lone row is what a filter has left of one, and no spectrum.</summary>
    private IEnumerable<LoadRow> Unpaired(LoadRow row, RowKind kind) =>
        kind == RowKind.Max && !_paired.Contains((row.Member, row.Case))
            ? InBothSenses(row)
            : throw row.Source!.Layout.Header.Grid.Error(
                row.RowNumber,
                $"this {kind} row of an envelope has no {(kind == RowKind.Max ? "Min" : "Max")} row for the same member, case "
                + "and station. Export both.");

    private IEnumerable<LoadRow> Larger(LoadRow row)
    {
        if (!_paired.Contains((row.Member, row.Case)))
        {
            return InBothSenses(row);
        }

        findings.Count("Rows that only repeat the larger of an envelope's Max and Min are left out");
        return [];
    }

    private IEnumerable<LoadRow> InBothSenses(LoadRow row)
    {
        findings.Count(BothSenses);
        return Corners(row, row.Forces, default(Forces) - row.Forces);
    }

    private sealed record Place(string Member, string Case, string Station);
}
