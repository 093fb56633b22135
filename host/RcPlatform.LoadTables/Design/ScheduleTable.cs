namespace RcPlatform;

/// <summary>A schedule as a table of a report.</summary>
internal static class ScheduleTable
{
    public static Table Of(string title, IEnumerable<ScheduledMember> members) => new(
        title, ["Member", "Section", "Bars", "Links", "Utilisation", "What governs", "Case", "Steel (kg/m)"],
        members.Select(Row));

    /// <summary>The outline and its material, such as "300 × 600 mm, C30/37".</summary>
    public static string Outline(ScheduledMember member) => member.Result.Section is { } section
        ? string.Join("; ", section.Parts.Select(part => $"{part.Shape}, {part.Material.Name}"))
        : "";

    private static object?[] Row(ScheduledMember member) =>
    [
        member.Name, Outline(member), member.Passed ? member.Bars : member.VerdictText, member.Links,
        member.Passed ? Notation.Utilisation(member.Utilisation) : null, member.Governs, member.Result.Governing.Row.Case,
        member.KilogramsPerMetre is { } mass ? Math.Round(mass, 1) : null,
    ];
}
