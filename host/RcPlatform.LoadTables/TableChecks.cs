namespace RcPlatform;

/// <summary>Gives each check of a table its own combinations.</summary>
public static class TableChecks
{
    /// <summary>
    /// The check, for those rows of a table whose case has one of these names. A * stands for any text and a ? for one
    /// character: <c>new Ec2Beam().Under("ULS*")</c>.
    /// </summary>
    public static IDesignCheck Under(this IDesignCheck check, params IEnumerable<string> cases) =>
        With(check, cases, isAllBut: false);

    /// <summary>The check, for all other rows than those: <c>new Ec2Beam().UnderAllBut("SLS*")</c>.</summary>
    public static IDesignCheck UnderAllBut(this IDesignCheck check, params IEnumerable<string> cases) =>
        With(check, cases, isAllBut: true);

    private static CheckUnderCases With(IDesignCheck check, IEnumerable<string> cases, bool isAllBut) =>
        Require.NotNull(check) is CheckUnderCases
            ? throw new InputException($"'{check.Name}' already has its cases. Name them all in one call.")
            : new CheckUnderCases(check, new NamePattern(NamePattern.Checked(cases, "case"), isAllBut));
}
