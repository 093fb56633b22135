namespace RcPlatform;

/// <summary>A member's loads on its section's N-M curves, each at its true forces and marked with its verdict.</summary>
internal static class LoadDiagrams
{
    public static IEnumerable<Chart> Of(MemberResult member)
    {
        if (member.Section is not { } section)
        {
            yield break;
        }

        LoadSample.Point[] loads = [.. member.Sample.Points];
        bool hasMx = loads.Any(load => load.Mx != 0), hasMy = loads.Any(load => load.My != 0);
        string which = member.RowCount > loads.Length ? $"the worst {loads.Length} of {member.RowCount} loads" : "all loads";
        Chart Draw(string axis, string other, Angle direction, Func<Forces, Moment> moment, Func<LoadSample.Point, double> x)
        {
            string caution = hasMx && hasMy ? $". The curve is for {other} = 0, so a load inside it may still fail" : "";
            var chart = new Chart($"{member.Name}: {which} on the N-{axis} diagram{caution}", $"{axis} (kNm)", "N (kN)").WithLine(
                "resistance", section.InteractionCurve(direction).Select(point => (moment(point) / 1.kNm, point.N / 1.kN)));
            foreach (var alike in loads.GroupBy(load => load.Verdict).OrderByDescending(alike => alike.Key))
            {
                string name = alike.Key switch { Verdict.Pass => "pass", Verdict.Fail => "fail", _ => "not judged" };
                chart = chart.WithPoints($"{name} ({alike.Count()})", alike.Select(load => (x(load), (double)load.N)));
            }

            var governing = member.Governing.Row;
            return chart.WithPoint($"governs: {governing}", moment(governing.Forces) / 1.kNm, governing.Forces.N / 1.kN);
        }

        if (hasMx || !hasMy)
        {
            yield return Draw("Mx", "My", 0.deg, forces => forces.Mx, load => load.Mx);
        }

        if (hasMy)
        {
            yield return Draw("My", "Mx", 90.deg, forces => forces.My, load => load.My);
        }
    }
}
