using System.Runtime.InteropServices;

namespace RcPlatform;

/// <summary>Gathers results in input order, on one thread, keeping a bounded amount for each member.</summary>
internal sealed class Tally(Func<string, MemberPlan> planOf)
{
    public const int MostUnjudged = 1_000;

    private const int MostWarnings = 20;

    private readonly OrderedDictionary<string, MemberResult> _members = [];
    private readonly Dictionary<string, (LoadRow First, long Count)> _warnings = [];
    private readonly List<RowResult> _unjudged = [];
    private readonly Coverage _coverage = new();
    private long _otherWarnings;

    /// <summary>The rows so far, with those that no check took.</summary>
    public long RowsSeen { get; private set; }

    public MemberResult MemberOf(LoadRow row) =>
        _members.TryGetValue(row.Member, out var member) ? member : _members[row.Member] = new(row.Member, planOf(row.Member));

    public void Add(RowJob job, RowResult[] results)
    {
        RowsSeen++;
        if (results.Length == 0)
        {
            _coverage.LeaveOut(job.Row);
            return;
        }

        _coverage.Take(job.Row, job.Member.Plan.Checks.Judges);
        job.Member.Add(job.Checks, results);
        foreach (var result in results)
        {
            if (result.Verdict == Verdict.NotCovered && _unjudged.Count < MostUnjudged)
            {
                _unjudged.Add(result);
            }

            var warnings = result.Warnings;
            for (int i = 0; i < warnings.Count; i++)
            {
                Count(warnings[i], result.Row);
            }
        }
    }

    public BulkResult ToResult(IReadOnlyCollection<LoadTable> tables, IEnumerable<string> briefWarnings)
    {
        List<string> warnings =
        [
            .. briefWarnings, .. _coverage.Warnings(_members.Values.Select(member => member.Plan.Checks).Distinct()),
            .. _warnings.Select(each =>
                $"{each.Key} ({each.Value.First}{(each.Value.Count > 1 ? $", and {each.Value.Count - 1} more" : "")})"),
        ];
        if (_otherWarnings > 0)
        {
            warnings.Add($"{Wording.Count(_otherWarnings, "other warning")} can be listed in a results file.");
        }

        _unjudged.AddRange(_members.Values.SelectMany(member => member.Close()).ToList().Take(MostUnjudged - _unjudged.Count));
        return new(_members)
        {
            Unjudged = _unjudged.AsReadOnly(),
            Warnings = warnings.AsReadOnly(),
            Tables = tables,
            RowsLeftOut = _coverage.RowsLeftOut,
        };
    }

    private void Count(string warning, LoadRow row)
    {
        if (_warnings.Count < MostWarnings || _warnings.ContainsKey(warning))
        {
            ref var seen = ref CollectionsMarshal.GetValueRefOrAddDefault(_warnings, warning, out _);
            seen = (seen.First ?? row, seen.Count + 1);
        }
        else
        {
            _otherWarnings++;
        }
    }
}
