namespace RcPlatform;

/// <summary>The two ways to run any check.</summary>
public static class DesignCheckExtensions
{
    /// <summary>Runs a check and records its steps. Figures and tables are built when first asked for.</summary>
    public static CheckResult Run(this IDesignCheck check, Section section, Forces forces) =>
        Work(check, section, forces, new Calculation(isRecording: true));

    /// <summary>Gives the verdict, utilisation and warnings of <see cref="Run"/> without building steps or figures.</summary>
    public static CheckResult Screen(this IDesignCheck check, Section section, Forces forces) =>
        Work(check, section, forces, Calculation.Unrecorded());

    private static CheckResult Work(IDesignCheck check, Section section, Forces forces, Calculation sheet)
    {
        Require.NotNull(check);
        Require.NotNull(section);
        sheet.Work(check, section, forces);
        sheet.ExcuseIfOlderThanDimensions(check);
        UnjudgedForces.Warn(check, section, forces, sheet);
        return new CheckResult(check, section, forces, sheet);
    }
}
