using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>Gathers results in input order, on one thread, keeping a bounded amount for each member.</summary>
internal sealed class Tally(IDesignCheck[] checks, Func<string, Section?> sectionOf)
{
    public const int MostUnjudged = 1_000;

    private const int MostWarnings = 20;

    private readonly OrderedDictionary<string, MemberResult> _members = [];
    private readonly OrderedDictionary<string, (LoadRow First, long Count)> _warnings = [];
    private readonly List<RowResult> _unjudged = [];
    private long _otherWarnings;

    public long RowCount { get; private set; }

    public HashSet<LoadTable> Tables { get; } = [];

    public MemberResult MemberOf(LoadRow row) =>
        _members.TryGetValue(row.Member, out var member) ? member : _members[row.Member] = NewMember(row.Member);

    public void Add(MemberResult member, RowResult[] results)
    {
        RowCount++;
        member.Add(results);
        foreach (var result in results)
        {
            if (result.Verdict == Verdict.NotCovered && _unjudged.Count < MostUnjudged)
            {
                _unjudged.Add(result);
            }

            for (int i = 0; i < result.Warnings.Count; i++)
            {
                Count(result.Warnings[i], result.Row);
            }
        }
    }

    public BulkResult ToResult()
    {
        var warnings = _warnings.Select(each =>
            $"{each.Key} ({each.Value.First}{(each.Value.Count > 1 ? $", and {each.Value.Count - 1} more" : "")})").ToList();
        if (_otherWarnings > 0)
        {
            warnings.Add($"{Wording.Count(_otherWarnings, "other warning")} can be listed in a results file.");
        }

        return new(_members) { Unjudged = _unjudged.AsReadOnly(), Warnings = warnings.AsReadOnly(), Tables = Tables };
    }

    private void Count(string warning, LoadRow row)
    {
        if (_warnings.TryGetValue(warning, out var seen) || _warnings.Count < MostWarnings)
        {
            _warnings[warning] = (seen.First ?? row, seen.Count + 1);
        }
        else
        {
            _otherWarnings++;
        }
    }

    // A dictionary or a switch that lacks the name, or a section that cannot be built, stops that member and no other.
    private MemberResult NewMember(string name)
    {
        const string NoSection = "The member has no section.";
        try
        {
            return new(name, checks.Length, sectionOf(name), NoSection);
        }
        catch (Exception error) when (error is KeyNotFoundException or SwitchExpressionException or InputException)
        {
            return new(name, checks.Length, null, error is InputException ? $"{NoSection} {error.Message}" : NoSection);
        }
    }
}
