namespace RcPlatform;

/// <summary>The outcome of one limit state of a check, such as its shear.</summary>
public sealed class LimitStateResult
{
    internal LimitStateResult(string name) => Name = name;

    /// <summary>What was judged.</summary>
    public string Name { get; }

    /// <summary>Its own verdict.</summary>
    public Verdict Verdict { get; private set; }

    /// <summary>Its greatest utilisation: infinite for a failure with no value, and null where it has only met rules.</summary>
    public double? Utilisation { get; private set; }

    /// <summary>The criterion that decides, or why it is not covered.</summary>
    public string Governs { get; private set; } = "";

    internal bool IsEmpty => Governs.Length == 0;

    private bool IsNotCovered => !IsEmpty && Verdict == Verdict.NotCovered;

    /// <inheritdoc/>
    public override string ToString() => Verdict switch
    {
        Verdict.NotCovered => $"{Name}: NOT COVERED: {Governs}",
        _ when Utilisation is double value and < double.PositiveInfinity =>
            $"{Name}: {Notation.Utilisation(value)}, {(Verdict == Verdict.Pass ? "PASS" : "FAIL")}, {Governs}",
        _ => $"{Name}: {(Verdict == Verdict.Pass ? "PASS" : "FAIL")}, {Governs}",
    };

    internal void Count(double utilisation, string name)
    {
        if (!IsNotCovered && (Utilisation is null || utilisation > Utilisation))
        {
            (Utilisation, Governs) = (utilisation, name);
            Verdict = utilisation <= Rounding.PassLimit ? Verdict.Pass : Verdict.Fail;
        }
    }

    internal void Meet(string name)
    {
        if (IsEmpty)
        {
            (Verdict, Governs) = (Verdict.Pass, name);
        }
    }

    internal void NotCovered(string reason) =>
        (Verdict, Utilisation, Governs) = (Verdict.NotCovered, double.PositiveInfinity, IsNotCovered ? Governs : reason);
}
