namespace RcPlatform;

/// <summary>Guards the tables that rows come from: against an output file, and against a change while they are in use.</summary>
internal sealed class TableWatch(string? output)
{
    // Rows that a script has kept in a list may be of an older version of the file, and that is its own affair.
    private readonly Dictionary<LoadTable, bool> _wasCurrent = [];
    private LoadTable? _last;

    public IReadOnlyCollection<LoadTable> Tables => _wasCurrent.Keys;

    public LoadRow See(LoadRow row)
    {
        if (Require.NotNull(row).Source?.Table is { } table && table != _last && !_wasCurrent.ContainsKey(_last = table))
        {
            table.RequireNotAt(output);
            _wasCurrent[table] = !table.File.HasChanged;
        }

        return row;
    }

    public void RequireUnchanged()
    {
        foreach (var (table, _) in _wasCurrent.Where(each => each.Value))
        {
            table.File.RequireUnchanged();
        }
    }
}
