using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>The method's range, and the planes into which it splits a section.</summary>
internal static class SkewRectangle
{
    /// <summary>A force this small beside the moment is rounding, such as that of the forces from <c>Capacity</c>.</summary>
    private const double Negligible = 1e-7;

    private static readonly ConditionalWeakTable<Section, BendingPlane?[]> Prepared = [];

    public static void RequireScope(Section section, Forces forces)
    {
        string? outside =
            section.Parts is not [{ Shape.Form: ShapeForm.Rectangle }] ? $"a rectangle of one concrete, but this is {section}"
            : (forces.N * section.Bounds.Height).Abs() > Negligible * forces.M ? $"bending without axial force; N = {forces.N}"
            : section.Parts[0].InitialStrain != 0 || section.Bars.Any(bar => bar.InitialStrain != 0)
                ? "sections without prestress or initial strain"
            : null;
        if (outside is not null)
        {
            throw new NotCoveredException($"The method of design resistances covers {outside}.");
        }
    }

    /// <summary>The planes in which the forces have a moment: that of Mx first.</summary>
    public static BendingPlane[] Planes(Section section, Forces forces) =>
        (Plane(section, aboutX: true, forces.Mx, forces), Plane(section, aboutX: false, forces.My, forces)) switch
        {
            ({ } h, { } b) => [h, b],
            var (h, b) => (h ?? b) is { } only ? [only] : [],
        };

    /// <summary>Names the shape of a state's compressed zone on the sheet.</summary>
    public static void NoteZone(Calculation sheet, SectionState state)
    {
        if (sheet.IsRecording && state.NeutralAxis is not null)
        {
            sheet.Note(
                $"In the general model the compressed zone is a {ZoneOf(state).ToString().ToLowerInvariant()}.", "(1) to (3)");
        }
    }

    public static BiaxialZone ZoneOf(SectionState state)
    {
        var box = state.Section.Bounds;
        (Length X, Length Y)[] corners =
            [(box.Left, box.Bottom), (box.Right, box.Bottom), (box.Right, box.Top), (box.Left, box.Top)];
        return corners.Count(corner => state.StrainAt(corner.X, corner.Y) > 0) switch
        {
            <= 1 => BiaxialZone.Triangle,
            2 => BiaxialZone.Trapezoid,
            _ => BiaxialZone.Pentagon,
        };
    }

    public static bool Counts(Moment component, Forces forces) => component.Abs() > Negligible * forces.M;

    private static BendingPlane? Plane(Section section, bool aboutX, Moment moment, Forces forces)
    {
        if (!Counts(moment, forces))
        {
            return null;
        }

        int sign = Math.Sign(moment.NewtonMillimetres);
        var planes = Prepared.GetValue(section, _ => new BendingPlane?[4]);
        return planes[(aboutX ? 0 : 2) + (sign > 0 ? 0 : 1)] ??= new BendingPlane(section, aboutX, sign);
    }
}
