namespace RcPlatform;

/// <summary>A schedule as a file: one line for each member.</summary>
internal static class ScheduleWriter
{
    private const double KilogramsPerMetreInPoundsPerFoot = 0.3048 / 0.45359237;

    public static void Write(SheetWriter sheet, BarSchedule schedule, UnitSystem units)
    {
        var (massUnit, massFactor) = units == UnitSystem.US ? ("lb/ft", KilogramsPerMetreInPoundsPerFoot) : ("kg/m", 1);
        sheet.Begin(
        [
            ("Member", 14), ("Section", 32), ("Bars", 44), ("Links", 28), ("Utilisation", 11), ("Verdict", 13), ("Governs", 50),
            ("Check", 32), ("Case", 16), ("Row", 8), ($"Steel [{massUnit}]", 13),
        ]);
        foreach (var member in schedule.Members)
        {
            var (governing, row) = (member.Result.Governing, member.Result.Governing.Row);
            sheet.WriteLine(
            [
                member.Name, units.Convert(ScheduleTable.Outline(member)), units.Convert(member.Bars),
                units.Convert(member.Links), Math.Round(member.Utilisation, 4), member.VerdictText,
                units.Convert(member.Governs), governing.Check.Name, row.Case, SheetWriter.Cell.NumberOf(row),
                member.KilogramsPerMetre is { } mass ? Math.Round(mass * massFactor, 2) : "",
            ]);
        }
    }
}
