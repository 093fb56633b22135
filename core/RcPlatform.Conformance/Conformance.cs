namespace RcPlatform.Testing;

/// <summary>Holds a design check to every <see cref="Rule"/> on seeded cases. Call <see cref="Verify"/> from a test.</summary>
/// <param name="create">Makes a new check each time, since each option is tried on one of its own.</param>
/// <param name="specimens">The cases, usually from <see cref="Specimens"/>.</param>
public sealed class Conformance(Func<IDesignCheck> create, IEnumerable<Specimen> specimens)
{
    private const int BreachesShownPerRule = 3;

    private readonly List<(Rule Rule, Func<Specimen, bool>? When)> _exceptions = [];
    private readonly Dictionary<string, object[]> _optionValues = [];

    /// <summary>How many cases are tried. By default each built-in kind of member meets each pattern of load.</summary>
    public int Cases { get; init => field = (int)Require.Positive(value, nameof(Cases)); } = 100;

    /// <summary>Names a rule that the method itself does not hold, in all cases or in some.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="because">Why the method is right to break it.</param>
    /// <param name="when">The cases that are excused.</param>
    public Conformance Except(Rule rule, string because, Func<Specimen, bool>? when = null)
    {
        RequireReason(because);
        _exceptions.Add((rule, when));
        return this;
    }

    /// <summary>Names an option, such as <c>"AboutX.Length"</c>, that cannot act on these cases, and says why.</summary>
    public Conformance ExceptOption(string option, string because)
    {
        RequireReason(because);
        _optionValues[option] = [];
        return this;
    }

    /// <summary>Gives a value to try for an option. Numbers, quantities, switches and enumerations need none.</summary>
    public Conformance Trying(string option, object value)
    {
        _optionValues[option] = [.. _optionValues.GetValueOrDefault(option, []), Require.NotNull(value)];
        return this;
    }

    /// <summary>Throws a <see cref="ConformanceException"/> that lists the broken rules, with the first cases of each.</summary>
    public void Verify()
    {
        var byRule = Breaches().Where(breach => !IsExcused(breach)).DistinctBy(breach => breach.What)
            .GroupBy(breach => breach.Rule).OrderBy(breaches => breaches.Key).ToList();
        if (byRule.Count > 0)
        {
            string message = $"{create().Name} breaks these rules.{string.Concat(byRule.Select(Describe))}";
            throw new ConformanceException(message, [.. byRule.Select(breaches => breaches.Key)]);
        }
    }

    private static void RequireReason(string because)
    {
        if (string.IsNullOrWhiteSpace(because))
        {
            throw new InputException("An exception to a rule needs its reason.");
        }
    }

    private static string Describe(IGrouping<Rule, Breach> breaches) =>
        $"\n{breaches.Key}, {breaches.Count()} in all:" + string.Concat(
            breaches.Take(breaches.Key is Rule.Options or Rule.Dimensions ? int.MaxValue : BreachesShownPerRule)
                .Select(breach => $"\n  {breach.What}{(breach.Specimen is null ? "" : $"\n    {breach.Specimen}")}"));

    private bool IsExcused(Breach breach) => _exceptions.Exists(exception =>
        exception.Rule == breach.Rule && (exception.When is null || (breach.Specimen is { } tried && exception.When(tried))));

    private List<Breach> Breaches()
    {
        var check = create();
        var breaches = new List<Breach>();
        var answers = new List<(Specimen Specimen, CheckResult Result)>();
        foreach (var specimen in specimens.Take(Cases))
        {
            var trial = new Trial(check, specimen);
            if (trial.Answer() is { } result)
            {
                answers.Add((specimen, result));
                trial.Vary(result);
            }

            breaches.AddRange(trial.Breaches);
        }

        if (answers.TrueForAll(answer => answer.Result.Verdict == Verdict.NotCovered))
        {
            breaches.Add(new Breach(Rule.Covers, $"No case is judged. {answers.FirstOrDefault().Result?.Governs}"));
        }

        breaches.AddRange(new OptionTrials(create, answers).Breaches(_optionValues));
        return breaches;
    }
}
