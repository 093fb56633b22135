namespace RcPlatform.Methods;

/// <summary>The cracking moments of the three methods beside test results. A method that gives none leaves a gap.</summary>
public sealed class Sp63CrackingComparison
{
    private static readonly Sp63Cracking[] Checks =
        [.. Enum.GetValues<CrackingMethod>().Select(method => new Sp63Cracking(method))];

    private readonly Sp63CrackingTest[] _tests;
    private readonly Moment?[][] _moments;

    /// <summary>Works out every specimen by every method.</summary>
    /// <exception cref="InputException">There is no test, or one has no moment, or no method gives a moment for it.</exception>
    public Sp63CrackingComparison(IEnumerable<Sp63CrackingTest> tests)
    {
        _tests = [.. Require.NotNull(tests)];
        Require.Positive(_tests.Length, "the number of tests");
        _moments = [.. _tests.Select(Predict)];
    }

    /// <summary>Each specimen's tested moment, and each method's moment and its ratio to the test.</summary>
    public Table Table => field ??= new(
        "Cracking moments beside the tests",
        ["Specimen", "Test (kNm)", .. Checks.SelectMany(check => new[] { $"{check.Title} (kNm)", "÷ test" })],
        _tests.Zip(_moments, Row));

    /// <summary>The moments as columns, as in the paper's figure 9.</summary>
    public Chart Chart => field ??= Columns("Cracking moments beside the tests", "Mcrc (kNm)", _ => 1.kNm);

    /// <summary>The moments as a share of the tested ones, as in the paper's figure 10.</summary>
    public Chart RatioChart => field ??= Columns("Cracking moments as a share of the tests", "% of the test", test => test / 100);

    private static Moment?[] Predict(Sp63CrackingTest test)
    {
        Require.Positive(Require.NotNull(test).AtCracking.M, $"the moment of test {test.Name}");
        CheckResult[] results = [.. Checks.Select(check => check.Run(test.Section, test.AtCracking))];
        Moment?[] moments =
        [
            .. results.Select(result => double.IsFinite(result.Utilisation) && result.Steps.Any(step => step.Symbol == "M_crc")
                ? result.Get<Moment>("M_crc")
                : (Moment?)null),
        ];
        return moments.Any(moment => moment is not null)
            ? moments
            : throw new InputException($"Test {test.Name} has no cracking moment: {results[^1].Governs}");
    }

    private static object?[] Row(Sp63CrackingTest test, Moment?[] moments) =>
    [
        test.Name, test.AtCracking.M / 1.kNm,
        .. moments.SelectMany(found => found is { } M ? [M / 1.kNm, Math.Round(M / test.AtCracking.M, 3)] : new object?[2]),
    ];

    private Chart Columns(string title, string label, Func<Moment, Moment> unit)
    {
        var chart = new Chart(title, "Specimen", label) { Categories = [.. _tests.Select(test => test.Name)] };
        for (int method = 0; method < Checks.Length; method++)
        {
            var values = _tests.Zip(_moments, (test, moments) => (moments[method] ?? default) / unit(test.AtCracking.M));
            chart = chart.WithColumns(Checks[method].Title, values);
        }

        return chart.WithColumns("test", _tests.Select(test => test.AtCracking.M / unit(test.AtCracking.M)));
    }
}
