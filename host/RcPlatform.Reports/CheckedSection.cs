namespace RcPlatform;

/// <summary>A section as a check took it: its bars displace concrete if the section or the check says so.</summary>
internal sealed record CheckedSection(Section Section, bool DeductsBars)
{
    public static CheckedSection Of(CheckResult result) =>
        new(result.Section, result.Section.DeductsBars || result.Check.AlwaysDeductsBars);
}
