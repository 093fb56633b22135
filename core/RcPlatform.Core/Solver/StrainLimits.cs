namespace RcPlatform;

/// <summary>How far a plane has gone towards the limits: divided by <paramref name="Level"/> it lies on the nearest.</summary>
/// <param name="Level">One on the limit.</param>
/// <param name="Normal">The level's derivative by the plane.</param>
/// <param name="Limit">The limit; null for the cap on planes that no material limits.</param>
internal readonly record struct Gauge(double Level, Triple Normal, StrainLimit? Limit)
{
    /// <summary>The gauge of a plane that is not in equilibrium: beyond every limit.</summary>
    public static Gauge Lost => new(double.PositiveInfinity, default, null);
}

/// <summary>One material's limit.</summary>
internal sealed record StrainLimit(LimitKind Kind, IMaterial Material, string Description);

/// <summary>The strain limits of a section. Only the corners of each material's convex hull can reach them.</summary>
internal sealed class StrainLimits
{
    /// <summary>Where no material sets a limit, a strain this large stands for full plasticity.</summary>
    public const double Cap = 1e3;

    /// <summary>Stands for no strain at all, where a material starts at the very peak of its law.</summary>
    private const double LeastRise = 1e-6;

    private readonly Triple[] _normals, _softening;
    private readonly StrainLimit[] _limits;
    private readonly RuleLimit[] _rules;

    public StrainLimits(Section section, Frame frame, Region[] regions)
    {
        List<Triple> normals = [], softening = [];
        List<StrainLimit> limits = [];
        void Add(Vertex[] hull, IMaterial material, IMaterialLaw law, double initial)
        {
            var table = LawTable.Of(law);
            foreach (bool compression in (ReadOnlySpan<bool>)[true, false])
            {
                double room = (compression ? law.MaxStrain : law.MinStrain) - initial;
                double rise = (compression ? table.SoftensAbove : table.SoftensBelow) - initial;
                var limit = new StrainLimit(
                    compression ? LimitKind.Compression : LimitKind.Tension, material,
                    $"the strain limit of {material.Name} in {(compression ? "compression" : "tension")}");
                StartsSoftened |= compression ? rise <= 0 : rise >= 0;
                foreach (var corner in hull)
                {
                    if (double.IsFinite(room))
                    {
                        normals.Add(Triple.At(corner) / room);
                        limits.Add(limit);
                    }

                    if (double.IsFinite(rise))
                    {
                        softening.Add(Triple.At(corner) / (rise == 0 ? LeastRise : rise));
                    }
                }
            }
        }

        List<Vertex> concrete = [], all = [];
        foreach (var region in regions)
        {
            Add(region.Hull, region.Part.Material, region.Part.Law, region.Part.InitialStrain);
            concrete.AddRange(region.Part.IsSteel ? [] : region.Hull);
            all.AddRange(region.Hull);
        }

        for (int start = 0, end = 0; start < section.BarArray.Length; start = end)
        {
            var first = section.BarArray[start];
            var centres = new List<Vertex>();
            while (end < section.BarArray.Length && section.BarArray[end] is var bar
                && bar.Material == first.Material && bar.InitialStrain == first.InitialStrain)
            {
                centres.Add(frame.Point(section.BarArray[end++].Centre));
            }

            Add(Rings.Hull(centres), first.Material, first.Law, first.InitialStrain);
        }

        (_normals, _limits, _softening, Hull) = ([.. normals], [.. limits], [.. softening], Rings.Hull(all));
        _rules =
            [.. regions.Where(region => region.Part.Law.LimitRule is not null).Select(region => new RuleLimit(region, concrete))];
        MayFoldFar = Array.Exists(
            section.PartArray,
            part => !part.IsSteel && (double.IsFinite(part.Law.MinStrain) || double.IsInfinity(part.Law.MaxStrain)));
        FirstSoftening = double.PositiveInfinity;
        foreach (var normal in _softening)
        {
            FirstSoftening = Math.Min(FirstSoftening, 1 / normal.Length);
        }
    }

    /// <summary>The hull of the whole section.</summary>
    public Vertex[] Hull { get; }

    /// <summary>The size of the smallest plane at which a stress falls; infinite if none ever does.</summary>
    public double FirstSoftening { get; }

    /// <summary>
    /// Whether concrete is limited in tension or unlimited in compression. A path can then come back from far beyond.
    /// </summary>
    public bool MayFoldFar { get; }

    /// <summary>Whether the stress of any law falls as its strain grows.</summary>
    public bool Softens => _softening.Length > 0;

    private bool StartsSoftened { get; set; }

    /// <summary>Whether any point has passed the peak of its law.</summary>
    public bool HasSoftened(Triple plane) => StartsSoftened || Highest(_softening, plane, 1).Index >= 0;

    /// <summary>Whether a plane lies within every limit.</summary>
    public bool Admit(Triple plane) => Of(plane).Level <= 1 + Tolerance.WithinLimit;

    public Gauge Of(Triple plane)
    {
        double length = plane.Length;
        var (level, index) = Highest(_normals, plane, length / Cap);
        var gauge = index >= 0
            ? new Gauge(level, _normals[index], _limits[index])
            : new Gauge(level, length > 0 ? plane / (length * Cap) : default, null);
        foreach (var rule in _rules)
        {
            rule.Tighten(plane, ref gauge);
        }

        return gauge;
    }

    private static (double Level, int Index) Highest(Triple[] normals, Triple plane, double floor)
    {
        int index = -1;
        for (int i = 0; i < normals.Length; i++)
        {
            double level = normals[i].Dot(plane);
            if (level > floor)
            {
                (floor, index) = (level, i);
            }
        }

        return (floor, index);
    }
}
