namespace RcPlatform;

/// <summary>
/// A branch of a softening section along which the travel may turn back. It is driven along its own tangent instead, for a
/// number of steps or until it is lost.
/// </summary>
internal static class SideBranch
{
    /// <summary>A step moves the plane by an eighth, so this many each way take it from nothing to beyond its limit.</summary>
    private const int StepsEachWay = 16, StepsPerPlane = 8;

    /// <summary>The travel that sets the shortest step, as a part of the plane's size; see <see cref="Walk.Step"/>.</summary>
    private const double NominalTravelsPerPlane = 100;

    /// <summary>The branch through a plane whose forces are on the ray of the main path.</summary>
    public static Branch Around(LoadPath main, Triple plane, int back = StepsEachWay, int on = StepsEachWay)
    {
        var path = main.AlongTangentAt(plane);
        var start = path.Through(plane);
        return new(path, [.. Steps(path, start, -1).Take(back).Reverse(), start, .. Steps(path, start, 1).Take(on)]);
    }

    private static IEnumerable<PathPoint> Steps(LoadPath path, PathPoint point, int sign)
    {
        double size = point.Plane.Length;
        while (point.Gauge.Level < Walk.WellBeyond)
        {
            point = Walk.Step(path, point, sign, reach: size / StepsPerPlane, travelled: size / NominalTravelsPerPlane);
            if (!point.IsLost)
            {
                yield return point;
            }
        }
    }
}
