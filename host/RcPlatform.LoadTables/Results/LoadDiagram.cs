namespace RcPlatform;

/// <summary>A member's loads on its section's N-M curve, each at its true forces and marked with its verdict.</summary>
internal static class LoadDiagram
{
    /// <summary>The diagram for the larger moment of the governing row.</summary>
    public static Chart Of(MemberResult member, Section section)
    {
        LoadSample.Point[] loads = [.. member.Sample.Points];
        var governing = member.Governing.Row;
        bool isAboutX = governing.Forces.M == default
            ? loads.Any(load => load.Mx != 0) || loads.All(load => load.My == 0)
            : Math.Abs(governing.Forces.Mx / 1.kNm) >= Math.Abs(governing.Forces.My / 1.kNm);
        var (axis, other, direction) = isAboutX ? ("Mx", "My", 0.deg) : ("My", "Mx", 90.deg);
        (double, double) Place(Forces forces) => ((isAboutX ? forces.Mx : forces.My) / 1.kNm, forces.N / 1.kN);

        string which = member.RowCount > loads.Length ? $"the worst {loads.Length} of {member.RowCount} loads" : "all loads";
        string plane = loads.Any(load => (isAboutX ? load.My : load.Mx) != 0) ? $" at {other} = 0" : "";
        string caption = $"{member.Name}: {which} on the N-{axis} diagram. The curve is the bare section's{plane}, without "
            + "what a check adds, such as slenderness or shear, so a load inside it may still fail";
        var chart = new Chart(caption, $"{axis} (kNm)", "N (kN)")
            .WithLine("the section alone", section.InteractionCurve(direction).Select(Place));
        foreach (var alike in loads.GroupBy(load => load.Verdict).OrderByDescending(alike => alike.Key))
        {
            string name = alike.Key switch { Verdict.Pass => "pass", Verdict.Fail => "fail", _ => "not judged" };
            chart = chart.WithPoints(
                $"{name} ({alike.Count()})", alike.Select(load => ((double)(isAboutX ? load.Mx : load.My), (double)load.N)));
        }

        var (moment, axial) = Place(governing.Forces);
        return chart.WithPoint($"governs: {governing}", moment, axial);
    }
}
