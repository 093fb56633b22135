namespace RcPlatform.Methods;

/// <summary>The paper's point: moments peak at different heights, so add their diagrams and check the worst section.</summary>
internal static class MomentsAlongColumn
{
    private const int Stations = 100, Refinements = 20;

    public static (DesignMoments BowAboutY, DesignMoments BowAboutZ) Find(Term N, ColumnAxis y, ColumnAxis z, Calculation sheet)
    {
        sheet.Heading("Second-order moments along the column, with the bow in one plane at a time");
        var (aboutY, aboutZ) = (Diagram(N, y, sheet), Diagram(N, z, sheet));
        double[] corners = [.. aboutY.Corners, .. aboutZ.Corners];
        bool shareHeights = y.Buckling.L.Value == z.Buckling.L.Value;
        if (!shareHeights)
        {
            sheet.Note("The planes have different lengths, so their greatest moments are taken to meet in one section.");
        }

        DesignMoments WithBow(Axis bow)
        {
            string Tag(string symbol) => bow.Tag(sheet, symbol);
            double My(double at) => aboutY.Size(at, bow == Axis.Y);
            double Mz(double at) => aboutZ.Size(at, bow == Axis.Z);
            var bowed = bow.Pick<Func<double, double>>(My, Mz);
            var greatest = sheet.Found(
                Tag("M_Ed,bow"), bowed(Worst(bowed, corners)).Nmm,
                bow.Pick("greatest moment about y-y, with its bow", "greatest moment about z-z, with its bow"));

            double atY = Worst(shareHeights ? at => My(at) / y.Resistance.Value + Mz(at) / z.Resistance.Value : My, corners);
            double atZ = shareHeights ? atY : Worst(Mz, corners);
            if (shareHeights)
            {
                sheet.Found(Tag("x_bow"), atY * y.Buckling.L.As<Length>(), "height of the worst section for both", unit: Unit.m);
            }

            return new(
                greatest,
                sheet.Found(Tag("M_y,bow"), My(atY).Nmm, "moment about y-y there"),
                sheet.Found(Tag("M_z,bow"), Mz(atZ).Nmm, "moment about z-z there"));
        }

        return (WithBow(Axis.Y), WithBow(Axis.Z));
    }

    private static SecondOrderDiagram Diagram(Term N, ColumnAxis about, Calculation sheet)
    {
        var (axis, plane, length) = (about.Axis, about.Plane, about.Buckling.L.As<Length>());
        sheet.Given(
            axis.Tag(sheet, "M_1"), about.EndMoment, plane.LargerMomentAtBottom ? "moment at the bottom" : "moment at the top");
        sheet.Given(axis.Tag(sheet, "r"), plane.EndMomentRatio, "the other end's moment over it");
        sheet.Given(axis.Tag(sheet, "q"), plane.UniformLoad, "uniform transverse load");
        foreach (var (force, height) in plane.PointLoads)
        {
            sheet.Given(axis.Tag(sheet, "F"), force, $"transverse force, {Unit.m.Format(height.Millimetres)} above the bottom");
        }

        var diagram = new SecondOrderDiagram(plane, about.Buckling, N.As<Force>(), about.EndMoment);
        sheet.Show(() => Draw(diagram, axis, length));
        return diagram;
    }

    private static IEnumerable<double> Heights(IEnumerable<double> corners) =>
        Enumerable.Range(0, Stations + 1).Select(i => (double)i / Stations).Concat(corners);

    /// <summary>The height of the greatest value: the best station, then ever smaller steps to either side of it.</summary>
    private static double Worst(Func<double, double> value, double[] corners)
    {
        double at = Heights(corners).MaxBy(value), best = value(at), step = 1.0 / Stations;
        for (int i = 0; i < Refinements; i++)
        {
            step /= 2;
            foreach (double near in (ReadOnlySpan<double>)[Math.Max(at - step, 0), Math.Min(at + step, 1)])
            {
                if (value(near) is var there && there > best)
                {
                    (at, best) = (near, there);
                }
            }
        }

        return at;
    }

    private static Chart Draw(SecondOrderDiagram diagram, Axis axis, Length length)
    {
        double[] heights = [.. Heights(diagram.Corners).Order()];
        double side = diagram.OfLoads(Worst(at => diagram.Size(at, withBow: true), [.. diagram.Corners])) < 0 ? -1 : 1;
        IEnumerable<(double, double)> Line(Func<double, double> moment) =>
            heights.Select(at => (moment(at).Nmm / 1.kNm, at * length / 1.m));
        return new Chart($"Second-order moments about {axis.Name}", axis.Pick("Mx (kNm)", "My (kNm)"), "height (m)")
            .WithLine("sum", Line(at => diagram.OfLoads(at) + side * diagram.OfBow(at)))
            .WithDashedLine("loads", Line(diagram.OfLoads))
            .WithDashedLine("bow", Line(at => side * diagram.OfBow(at)));
    }
}
