namespace RcPlatform.Testing;

/// <summary>Tries other values of each option, to see that it acts and that the check still answers.</summary>
internal sealed class OptionTrials(Func<IDesignCheck> create, List<(Specimen Specimen, CheckResult Result)> answers)
{
    /// <summary>So many cases are run with a value that acts, to reach the formulas that only it uses.</summary>
    private const int LeastCases = 10;

    private readonly List<Breach> _breaches = [];

    /// <param name="givenValues">The author's values, by the option's name. An option with none is excused.</param>
    public List<Breach> Breaches(Dictionary<string, object[]> givenValues)
    {
        var check = create();
        var options = Option.AllOf(check).ToList();
        if (givenValues.Keys.Except(options.Select(option => option.Name)).FirstOrDefault() is { } unknown)
        {
            string names = string.Join(", ", options.Select(option => option.Name));
            throw new InputException($"{check.Name} has no option '{unknown}'. Its options are: {names}.");
        }

        foreach (var option in options)
        {
            if (givenValues.GetValueOrDefault(option.Name) is not [])
            {
                Try(option, givenValues.GetValueOrDefault(option.Name) ?? [.. option.OtherValues(check)]);
            }
        }

        return _breaches;
    }

    private void Try(Option option, object[] values)
    {
        // Each method of an enumeration has formulas of its own; of a number, one value that acts is enough.
        bool acts = values is [Enum, ..]
            ? Array.FindAll(values, value => Acts(option, value)).Length > 0
            : values.Any(value => Acts(option, value));
        if (!acts)
        {
            _breaches.Add(new Breach(Rule.Options, values is []
                ? $"No value is known for {option.Name}. Give one with Trying."
                : $"{option.Name} changes no result when it is {string.Join(" or ", values)}."));
        }
    }

    private bool Acts(Option option, object value)
    {
        var check = create();
        if (!option.TrySet(check, value))
        {
            return false;
        }

        bool acts = false;
        for (int i = 0; i < answers.Count && !(acts && i >= LeastCases); i++)
        {
            var (specimen, original) = answers[i];
            var trial = new Trial(check, specimen);
            var result = trial.Answer();
            if (trial.WasRefused)
            {
                // Some values can be refused only once the materials are known.
                continue;
            }

            acts |= result is not null && !(Trial.Agree(original, result) && original.Warnings.SequenceEqual(result.Warnings));
            _breaches.AddRange(trial.Breaches.Select(breach => breach with { What = $"{option.Name} = {value}: {breach.What}" }));
        }

        return acts;
    }
}
