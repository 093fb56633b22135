namespace RcPlatform;

/// <summary>Several checks as one, on one sheet. The greatest utilisation decides, and each has its line in the result.</summary>
public sealed class CombinedCheck : IDesignCheck
{
    private readonly IDesignCheck[] _checks;

    /// <summary>Combines checks that take the same forces, such as a strength check and a shear check.</summary>
    public CombinedCheck(IDesignCheck first, params IDesignCheck[] others)
    {
        _checks = [Require.NotNull(first), .. Require.NotNull(others).Select(check => Require.NotNull(check))];
        Name = string.Join("; ", _checks.Select(check => check.Name));
        Judges = _checks.Aggregate(ForceKinds.None, (judged, check) => judged | check.Judges);
    }

    /// <summary>By default, the names of the checks.</summary>
    public string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    /// <summary>The checks, in the order in which they are worked.</summary>
    public IReadOnlyList<IDesignCheck> Checks => _checks.AsReadOnly();

    /// <inheritdoc/>
    public ForceKinds Judges { get; }

    bool IDesignCheck.AlwaysDeductsBars => _checks.All(check => check.AlwaysDeductsBars);

    Section? IDesignCheck.StrengthModel(Section section) =>
        _checks.Select(check => check.StrengthModel(section)).FirstOrDefault(model => model is not null);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        foreach (var check in _checks)
        {
            // On a sheet of its own, so that a check that judges nothing cannot hide behind the others.
            var own = new Calculation(sheet.IsRecording);
            own.Work(check, section, forces);
            if (own is { Governing: null, NotCoveredBecause: null })
            {
                own.NotCovered($"{check.Name} stated no criterion.");
            }

            sheet.Begin(check.Name);
            sheet.Append(own);
        }
    }
}
