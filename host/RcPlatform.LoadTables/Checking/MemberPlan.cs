using System.Runtime.CompilerServices;

namespace RcPlatform;

/// <summary>What a member is checked with. If it has no section, its rows are not judged, for the reason given.</summary>
internal sealed record MemberPlan(CheckSet Checks, Section? Section, string WhyNoSection = "")
{
    /// <summary>A dictionary or switch that lacks the name, or a section that cannot be built, stops that member alone.</summary>
    public static MemberPlan Of(string member, CheckSet checks, Func<string, Section?> sectionOf)
    {
        const string NoSection = "The member has no section.";
        try
        {
            return new(checks, sectionOf(member), NoSection);
        }
        catch (Exception error) when (error is KeyNotFoundException or SwitchExpressionException or InputException)
        {
            return new(checks, null, error is InputException ? $"{NoSection} {error.Message}" : NoSection);
        }
    }
}
