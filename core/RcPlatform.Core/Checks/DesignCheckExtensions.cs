namespace RcPlatform;

/// <summary>The ways to run any check.</summary>
public static class DesignCheckExtensions
{
    /// <summary>Runs a check and records its steps. Figures and tables are built when first asked for.</summary>
    public static CheckResult Run(this IDesignCheck check, Section section, Forces forces) =>
        Work(check, section, forces, new Calculation(isRecording: true));

    /// <summary>Gives the verdict, utilisation and warnings of <see cref="Run"/> without building steps or figures.</summary>
    public static CheckResult Screen(this IDesignCheck check, Section section, Forces forces) =>
        Work(check, section, forces, Calculation.Unrecorded());

    /// <summary>As <see cref="Run"/>, for one of several checks: it does not warn of the forces that the others judge.</summary>
    public static CheckResult RunAmong(this IDesignCheck check, Section section, Forces forces, ForceKinds judgedByOthers) =>
        Work(check, section, forces, new Calculation(isRecording: true), judgedByOthers);

    /// <summary>As <see cref="Screen"/>, for one of several checks: it does not warn of the forces that others judge.</summary>
    public static CheckResult ScreenAmong(this IDesignCheck check, Section section, Forces forces, ForceKinds judgedByOthers) =>
        Work(check, section, forces, Calculation.Unrecorded(), judgedByOthers);

    private static CheckResult Work(
        IDesignCheck check, Section section, Forces forces, Calculation sheet, ForceKinds judgedByOthers = ForceKinds.None)
    {
        Require.NotNull(check);
        Require.NotNull(section);
        sheet.Work(check, section, forces);
        sheet.ExcuseIfOlderThanDimensions(check);
        UnjudgedForces.Warn(check.Judges | judgedByOthers, section, forces, sheet);
        return new CheckResult(check, section, forces, sheet);
    }
}
