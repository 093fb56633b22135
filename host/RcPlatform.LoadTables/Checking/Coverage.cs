namespace RcPlatform;

/// <summary>What a table's checks did not get: cases that none took, and forces that they judge and the table lacks.</summary>
internal sealed class Coverage
{
    private const int MostNamed = 10;

    private static readonly ForceKinds[] Shears = [ForceKinds.Vx, ForceKinds.Vy, ForceKinds.T];

    private readonly OrderedDictionary<string, bool> _isTaken = [];
    private readonly OrderedDictionary<string, ForceKinds> _absent = [];
    private ForceKinds _given;
    private (Layout? Layout, ForceKinds Judged) _last;
    private string? _lastTaken;

    /// <summary>The rows that none of their member's checks takes.</summary>
    public long RowsLeftOut { get; private set; }

    /// <summary>The shears and the torsion that are not zero.</summary>
    public static ForceKinds Present(Forces forces) =>
        (forces.Vx == default ? 0 : ForceKinds.Vx) | (forces.Vy == default ? 0 : ForceKinds.Vy)
        | (forces.T == default ? 0 : ForceKinds.T);

    public static string Names(ForceKinds kinds, string joint = " and ") =>
        string.Join(joint, Shears.Where(kind => kinds.HasFlag(kind)));

    public void LeaveOut(LoadRow row)
    {
        RowsLeftOut++;
        _isTaken.TryAdd(row.Case, false);
    }

    public void Take(LoadRow row, ForceKinds judged)
    {
        if (row.Case != _lastTaken)
        {
            _isTaken[_lastTaken = row.Case] = true;
        }

        // A script may put in a shear from a column of its own choice.
        _given |= Present(row.Forces) & (row.Source?.Layout.Absent ?? ForceKinds.None);
        if (row.Source?.Layout is { } layout && _last != (layout, judged))
        {
            _last = (layout, judged);
            string table = layout.Header.Grid.Caption;
            _absent[table] = _absent.GetValueOrDefault(table) | (layout.Absent & ~layout.Columns.Doubtful & judged);
        }
    }

    public IEnumerable<string> Warnings(IEnumerable<CheckSet> checks)
    {
        foreach (var (table, kinds) in _absent.Select(each => (each.Key, each.Value & ~_given)).Where(each => each.Item2 != 0))
        {
            yield return $"{table}: there is no column for {Names(kinds, " or ")}, so the checks took zero for it, and a PASS "
                + $"does not cover it. The option {Names(kinds, " = \"\", ")} = \"\" confirms that there is none.";
        }

        if (_isTaken.Where(each => !each.Value).Select(each => each.Key).ToArray() is [_, ..] untaken)
        {
            yield return $"No check takes these cases, so their rows are left out: {Spelling.List(untaken, MostNamed)}.";
        }

        NamePattern[] patterns = [.. checks.SelectMany(set => set.Cases).OfType<NamePattern>()];
        string[] cases = patterns.Length == 0 ? [] : [.. _isTaken.Keys.Select(Spelling.Letters)];
        if (patterns.SelectMany(pattern => pattern.Unmatched(cases)).Distinct().ToArray() is [_, ..] unmatched)
        {
            yield return $"Checks are given cases that the table does not have: {Spelling.List(unmatched, MostNamed)}.";
        }
    }
}
