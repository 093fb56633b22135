using static RcPlatform.Term;

namespace RcPlatform;

/// <summary>
/// A code's least eccentricity of a compressive force on a section: the greater of a share of the depth and a fixed length.
/// It acts along each of the section's <see cref="Section.OwnDirections"/> in turn.
/// </summary>
/// <param name="depthDivisor">What the depth is divided by, such as 30.</param>
/// <param name="length">The fixed length.</param>
/// <param name="clause">Where the code states the rule.</param>
public sealed class EccentricityFloor(double depthDivisor, Length length, string clause)
{
    private readonly double _divisor = Require.Positive(depthDivisor);
    private readonly Length _length = Require.Positive(length);

    /// <summary>Whether a moment is below its least value, so that the rule raises the utilisation.</summary>
    public bool Governs(Section section, Forces forces)
    {
        // This runs for every row of a load table, and the bounding box spares most of them a walk round the outline.
        var upperBound = forces.N * Length.Max((section.Bounds.Width + section.Bounds.Height) / _divisor, _length);
        for (int i = 0; i < section.OwnDirections.Count && forces.N > default(Force); i++)
        {
            var direction = section.OwnDirections[i];
            var moment = forces.MomentTowards(direction).Abs();
            if (moment < forces.N * _length || (moment < upperBound && moment < LeastMoment(section, forces, direction)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The worst of the forces with one moment raised to its least value; the forces, if none is below it.</summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="section">The section.</param>
    /// <param name="forces">The design forces.</param>
    /// <param name="utilisation">What tells the worst.</param>
    public Forces Apply(Calculation sheet, Section section, Forces forces, Func<Forces, double> utilisation)
    {
        if (forces.N <= default(Force))
        {
            return forces;
        }

        if (sheet.IsRecording)
        {
            Record(sheet, section, forces);
        }

        return section.OwnDirections.SelectMany(direction => Raised(section, forces, direction))
            .DefaultIfEmpty(forces).MaxBy(utilisation);
    }

    private static Length Depth(Section section, Angle direction)
    {
        var (min, max) = section.Reach(direction);
        return max - min;
    }

    private Moment LeastMoment(Section section, Forces forces, Angle direction) =>
        forces.N * Length.Max(Depth(section, direction) / _divisor, _length);

    private Forces[] Raised(Section section, Forces forces, Angle direction)
    {
        var (given, least) = (forces.MomentTowards(direction), LeastMoment(section, forces, direction));
        if (given.Abs() >= least)
        {
            return [];
        }

        // A small moment has no sure sense, so both are tried. From half the least moment on, the opposite one closes in on
        // the given one, or an unsymmetric section's result would jump as the moment passes its least value.
        int sense = given < default(Moment) ? -1 : 1;
        var opposite = Moment.Max(-least, 4 * given.Abs() - 3 * least);
        Forces With(Moment moment) => forces with
        {
            Mx = forces.Mx + (moment - given) * direction.Cos,
            My = forces.My + (moment - given) * direction.Sin,
        };
        return [With(sense * least), With(sense * opposite)];
    }

    private void Record(Calculation sheet, Section section, Forces forces)
    {
        sheet.Heading("Minimum eccentricity");
        var (first, second) = (section.OwnDirections[0], section.OwnDirections[1]);
        if (first != default)
        {
            sheet.Note($"Here x and y are the section's own axes, which lie {first} clockwise from those of the forces.");
        }

        var N = sheet.Given("N_Ed", forces.N, "axial force");
        var h = sheet.Given("h", Depth(section, first), "depth");
        var b = sheet.Given("b", Depth(section, second), "width");
        sheet.Let("M_x,min", N * Max(h / _divisor, sheet.Constant(_length)), Unit.kNm, "least moment about x", clause);
        sheet.Let("M_y,min", N * Max(b / _divisor, sheet.Constant(_length)), Unit.kNm, "least moment about y", clause);
        sheet.Note("A smaller moment is raised about one axis at a time, in the worse sense.");
    }
}
