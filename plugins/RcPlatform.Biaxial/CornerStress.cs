namespace RcPlatform.Methods;

/// <summary>The corner bar's stress in service: the sum of its stresses from each plane alone (7).</summary>
internal static class CornerStress
{
    /// <summary>The sum for the bar that a state of the general model stretches most; null if by that sum it yields.</summary>
    public static Term? Sum(Calculation sheet, BendingPlane[] planes, SectionState general, LoadDuration duration)
    {
        SkewRectangle.NoteZone(sheet, general);
        sheet.Heading("At the sum of the two planes' stresses");
        var corner = general.Bars.MinBy(bar => bar.Strain)!.Bar;
        Term[] tensions =
        [
            .. planes.Select(plane => sheet.Found(
                $"σ_s,{plane.Index}", plane.Tension(corner, general.Forces, duration),
                $"tension in the {corner} from one plane alone")),
        ];
        var sum = sheet.Let("σ_sum", tensions.Aggregate((a, b) => a + b), Unit.MPa, "tension in the corner bar", "(7)");
        if (corner.Material is IReinforcement steel && sum.As<Stress>() > steel.Fyk)
        {
            sheet.Fail($"By the sum of the two planes' stresses, {sum.As<Stress>()}, the corner bar yields in service.");
            return null;
        }

        return sum;
    }
}
