namespace RcPlatform.Testing;

/// <summary>A rule that a check broke, with the case if there is one.</summary>
internal sealed record Breach(Rule Rule, string What, Specimen? Specimen = null);

/// <summary>Holds one check to the rules on one case.</summary>
internal sealed class Trial(IDesignCheck check, Specimen specimen)
{
    /// <summary>Of the utilisation: far above the solver's rounding, and far below what a report prints.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>The root of the noise: beside a centric force, the resistance falls with the root of the moment.</summary>
    private const double NoiseTolerance = 1e-3;

    /// <summary>A recorded formula may group its factors otherwise than the quick path does.</summary>
    private const double RecordingTolerance = 1e-9;

    /// <summary>Below this utilisation the tolerance stops shrinking.</summary>
    private const double SmallUtilisation = 0.1;

    private static readonly double[] LoadFactors = [0.1, 0.3, 0.6, 0.8, 1, 1.2, 1.5, 2, 4];

    /// <summary>Each of the six forces gets noise in both senses.</summary>
    private static readonly int[] NoiseSigns = [0b010101, 0b101010, 0b001110];

    public List<Breach> Breaches { get; } = [];

    /// <summary>Whether the check threw the error that it has for bad input.</summary>
    public bool WasRefused { get; private set; }

    public static bool Agree(CheckResult a, CheckResult b, double tolerance = Tolerance)
    {
        if (!double.IsFinite(a.Utilisation) || !double.IsFinite(b.Utilisation))
        {
            return a.Verdict == b.Verdict && a.Utilisation == b.Utilisation;
        }

        return Math.Abs(a.Utilisation - b.Utilisation) <= tolerance * Math.Max(a.Utilisation, SmallUtilisation);
    }

    /// <summary>Runs the case with and without steps. Null if the check throws.</summary>
    public CheckResult? Answer()
    {
        if (Screen(specimen) is not { } screened || Attempt("while recording", Record) is not { } recorded)
        {
            return null;
        }

        var isOfDimensions = recorded.Warnings.ToLookup(
            warning => warning.StartsWith(Calculation.DimensionWarning, StringComparison.Ordinal));
        foreach (string warning in isOfDimensions[true])
        {
            Break(Rule.Dimensions, warning);
        }

        if (recorded.Steps.FirstOrDefault(step => double.IsNaN(step.BaseValue)) is { } undefined)
        {
            Break(Rule.Answers, $"A step is not a number: {undefined}");
        }
        else if (recorded.Warnings.Append(recorded.Governs).FirstOrDefault(HoldsNaN) is { } message)
        {
            Break(Rule.Answers, $"A message holds NaN: {message}");
        }

        if (recorded.Verdict != screened.Verdict || !Agree(recorded, screened, RecordingTolerance))
        {
            Break(Rule.Recording, $"Recorded it gives {Outcome(recorded)}, and otherwise {Outcome(screened)}.");
        }
        else if (!isOfDimensions[false].SequenceEqual(screened.Warnings))
        {
            var odd = isOfDimensions[false].Except(screened.Warnings).Union(screened.Warnings.Except(recorded.Warnings));
            Break(Rule.Recording, $"The warnings differ when it is recorded: {string.Join(' ', odd)}");
        }

        return screened;
    }

    public void Vary(CheckResult original)
    {
        foreach (var redrawing in Redrawing.All)
        {
            try
            {
                Compare(redrawing.Rule, redrawing.Name, redrawing.Of(specimen), original);
            }
            catch (InputException refusal)
            {
                Break(redrawing.Rule, $"The section cannot be built when it is {redrawing.Name}: {refusal.Message}");
            }
        }

        foreach (int signs in NoiseSigns)
        {
            Compare(Rule.Noise, "with noise", specimen with { Forces = Loads.WithNoise(specimen, signs) }, original);
        }

        RaiseTheLoad();
    }

    private static bool HoldsNaN(string message) => message.Contains("NaN", StringComparison.Ordinal);

    private static string Outcome(CheckResult result) =>
        double.IsFinite(result.Utilisation) ? $"{Notation.Number(result.Utilisation, 7)} ({result.Governs})" : $"\"{result}\"";

    private CheckResult Record()
    {
        var result = check.Run(specimen.Section, specimen.Forces);
        _ = (result.Figures.ToList(), result.Tables.ToList());
        return result;
    }

    private void Compare(Rule rule, string change, Specimen changed, CheckResult original)
    {
        double tolerance = rule == Rule.Noise ? NoiseTolerance : Tolerance;
        if (Screen(changed, change) is { } result && !Agree(original, result, tolerance))
        {
            Break(rule, $"It gives {Outcome(original)}, but {change} {Outcome(result)}.");
        }
    }

    private void RaiseTheLoad()
    {
        (double Factor, CheckResult Result)? failure = null;
        foreach (double factor in LoadFactors)
        {
            string change = $"at {Notation.Number(factor)} times the load";
            var result = Screen(specimen with { Forces = specimen.Forces * factor }, change);
            if (result is { Passed: true } && failure is var (lower, failed))
            {
                Break(Rule.MoreLoad, $"It gives {Outcome(failed)} at {Notation.Number(lower)}, but {Outcome(result)} {change}.");
                return;
            }

            if (result is { Verdict: Verdict.Fail })
            {
                failure = (factor, result);
            }
        }
    }

    private CheckResult? Screen(Specimen tried, string change = "as it is") =>
        Attempt(change, () => check.Screen(tried.Section, tried.Forces));

    private CheckResult? Attempt(string change, Func<CheckResult> run)
    {
        try
        {
            return run();
        }
        catch (Exception error)
        {
            WasRefused |= error is InputException;
            Break(Rule.Answers, $"The case throws, {change}: {error}");
            return null;
        }
    }

    private void Break(Rule rule, string what) => Breaches.Add(new Breach(rule, what, specimen));
}
