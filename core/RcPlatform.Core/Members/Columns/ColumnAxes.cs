namespace RcPlatform;

/// <summary>Chooses a column's two planes, and resolves its moments into them.</summary>
internal static class ColumnAxes
{
    /// <summary>The plane nearer to that of Mx, the other one, and the sign of the moment in each.</summary>
    public static ((BucklingPlane Plane, int Sense) First, (BucklingPlane Plane, int Sense) Second) Of(
        MemberGeometry member, Forces forces, IColumn column, Calculation sheet)
    {
        Require.Positive(column.Length, nameof(column.Length));
        var (aboutX, aboutY) = (Effective(column.AboutX, column), Effective(column.AboutY, column));
        if (Length.Min(column.Length, Length.Min(aboutX.Length, aboutY.Length)) < member.LeastSide)
        {
            sheet.Warn("The column's length, or an effective length, is less than its thickness. Check the unit.");
        }

        var turn = Turn(member, forces, planesAreAlike: aboutX == aboutY);
        if (turn != default)
        {
            sheet.Note($"The column bends about its own axes u and v, which lie {turn} clockwise from x and y.");
        }

        if (turn != default && aboutX != aboutY)
        {
            sheet.Warn("The section's own axes lie askew to x and y, so both planes take the longer length and greater ratio.");
            aboutX = aboutY = (Length.Max(aboutX.Length, aboutY.Length), Math.Max(aboutX.Ratio, aboutY.Ratio));
        }

        (BucklingPlane, int) Plane(int quarters, (Length Length, double Ratio) about, string axis)
        {
            var section = member.InPlane(turn, quarters);
            var resolved = forces.MomentTowards(section.Direction);
            var moment = new Forces(Mx: resolved).WithoutNoise(member.Section).Mx;
            var plane = new BucklingPlane
            {
                Section = section,
                Axis = axis,
                Length = column.Length,
                EffectiveLength = about.Length,
                N = forces.N,
                Moment = moment.Abs(),
                EndMomentRatio = about.Ratio,
                IsRecorded = sheet.IsRecording,
            };
            return (plane, moment < default(Moment) ? -1 : 1);
        }

        return (Plane(0, aboutX, turn == default ? "x" : "u"), Plane(1, aboutY, turn == default ? "y" : "v"));
    }

    private static (Length Length, double Ratio) Effective(ColumnPlane plane, IColumn column) =>
        (plane.Length ?? column.Length, plane.EndMomentRatio);

    /// <summary>
    /// A column buckles about its principal axes. Where every axis is one, restraints that differ set the planes; failing
    /// that, a round section takes the plane of its moment.
    /// </summary>
    private static Angle Turn(MemberGeometry member, Forces forces, bool planesAreAlike)
    {
        if (!planesAreAlike && OwnAxes.Principal(member.Section.Gross) is null)
        {
            return default;
        }

        return member.IsRound && forces.M != default
            ? OwnAxes.Along(Vertex.Towards(forces.Direction)).Turn
            : member.Section.OwnDirections[0];
    }
}
