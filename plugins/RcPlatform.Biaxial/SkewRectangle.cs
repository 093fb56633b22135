using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>The method's range, and the planes into which it splits a section.</summary>
internal static class SkewRectangle
{
    /// <summary>A force this small beside the moment is the rounding of an analysis. The general model still counts it.</summary>
    private const double Negligible = 1e-4;

    private static readonly ConditionalWeakTable<Section, BendingPlane?[]> Prepared = [];

    public static void RequireScope(Section section, Forces forces)
    {
        string? outside =
            !IsRectangle(section) ? $"a rectangle of one concrete, but this is {section}"
            : HasAxialForce(section, forces) ? $"bending without axial force; N = {forces.N}"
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
        (Plane(section, aboutX: true, forces), Plane(section, aboutX: false, forces)) switch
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
        var section = state.Section;
        var (up, width, height) = (DirectionOf(section, aboutX: true), SideAlong(section, false), SideAlong(section, true));
        (Length X, Length Y)[] corners = [(-width, -height), (width, -height), (width, height), (-width, height)];
        bool IsCompressed((Length X, Length Y) corner) => 0 < state.StrainAt(
            section.Gross.CentroidX + (corner.X * up.Cos + corner.Y * up.Sin) / 2,
            section.Gross.CentroidY + (corner.Y * up.Cos - corner.X * up.Sin) / 2);
        return corners.Count(IsCompressed) switch
        {
            <= 1 => BiaxialZone.Triangle,
            2 => BiaxialZone.Trapezoid,
            _ => BiaxialZone.Pentagon,
        };
    }

    public static bool Counts(Moment component, Forces forces) => component.Abs() > Negligible * forces.M;

    public static Angle DirectionOf(Section section, bool aboutX) => section.OwnDirections[aboutX ? 0 : 1];

    /// <summary>The side that lies in the plane of Mx, or of My.</summary>
    public static Length SideAlong(Section section, bool aboutX) => 2 * section.Reach(DirectionOf(section, aboutX)).Max;

    private static bool IsRectangle(Section section) => section.Parts switch
    {
        [{ Shape.Form: ShapeForm.Rectangle }] => true,
        [{ Shape.Form: null }] => section.OwnDirections.Count == 2 && FillsItsBox(section),
        _ => false,
    };

    private static bool FillsItsBox(Section section)
    {
        var (along, across) = (section.Reach(section.OwnDirections[0]), section.Reach(section.OwnDirections[1]));
        return section.Gross.Area / ((along.Max - along.Min) * (across.Max - across.Min)) > 1 - 1e-9;
    }

    private static bool HasAxialForce(Section section, Forces forces) =>
        (forces.WithoutNoise(section).N * section.Gross.Area.Sqrt()).Abs() > Negligible * forces.M;

    private static BendingPlane? Plane(Section section, bool aboutX, Forces forces)
    {
        var moment = forces.MomentTowards(DirectionOf(section, aboutX));
        if (!Counts(moment, forces))
        {
            return null;
        }

        int sign = Math.Sign(moment.NewtonMillimetres);
        var planes = Prepared.GetValue(section, _ => new BendingPlane?[4]);
        return planes[(aboutX ? 0 : 2) + (sign > 0 ? 0 : 1)] ??= new BendingPlane(section, aboutX, sign);
    }
}
