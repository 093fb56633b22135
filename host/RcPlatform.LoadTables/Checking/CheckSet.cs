namespace RcPlatform;

/// <summary>The checks of some members, and which of them take the rows of each case. Not for use on several threads.</summary>
internal sealed class CheckSet
{
    private readonly int[] _all;
    private readonly Dictionary<string, int[]>? _byCase;

    public CheckSet(IReadOnlyList<IDesignCheck> checks)
    {
        Checks = [.. checks.Select(check => (check as CheckUnderCases)?.Check ?? check)];
        Cases = [.. checks.Select(check => (check as CheckUnderCases)?.Cases)];
        Judges = Checks.Aggregate(ForceKinds.None, (judged, check) => judged | check.Judges);
        _all = [.. Enumerable.Range(0, Checks.Length)];
        _byCase = Cases.Any(cases => cases is not null) ? [] : null;
    }

    /// <summary>For a member that nothing names, whose rows must still be listed.</summary>
    public static CheckSet None => new([new NoCheck()]);

    public IDesignCheck[] Checks { get; }

    /// <summary>Each check's own cases; null where it takes all.</summary>
    public NamePattern?[] Cases { get; }

    /// <summary>The forces that some check judges.</summary>
    public ForceKinds Judges { get; }

    public static IReadOnlyList<IDesignCheck> Checked(IEnumerable<IDesignCheck> checks)
    {
        IDesignCheck[] all = [.. Require.NotNull(checks).Select(check => Require.NotNull(check))];
        Require.Positive(all.Length, "the number of checks");
        return all.AsReadOnly();
    }

    /// <summary>The places, among <see cref="Checks"/>, of those that take a case.</summary>
    public int[] For(string loadCase)
    {
        if (_byCase is null)
        {
            return _all;
        }

        if (!_byCase.TryGetValue(loadCase, out int[]? taking))
        {
            _byCase[loadCase] = taking = Taking(Spelling.Letters(loadCase));
        }

        return taking;
    }

    public string WhyNoRows(int check) => $"The member has no row of the cases {Cases[check]}, for '{Checks[check].Name}'.";

    private int[] Taking(string letters) => Array.FindAll(_all, i => Cases[i]?.Matches(letters) != false);

    private sealed class NoCheck : IDesignCheck
    {
        public string Name => "No check";

        public void Calculate(Section section, Forces forces, Calculation sheet) => sheet.NotCovered("The member has no check.");
    }
}
