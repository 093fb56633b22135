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
    private const double LeastStrainToPeak = 1e-6;

    /// <summary>A plane times one of these is the share that a corner has gone to its limit, or to its law's peak.</summary>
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
            StartsSoftened |= table.SoftensAbove <= initial || table.SoftensBelow >= initial;
            AddSide(LimitKind.Compression, "compression", toLimit: law.MaxStrain - initial, toPeak: table.SoftensAbove - initial);
            AddSide(LimitKind.Tension, "tension", toLimit: law.MinStrain - initial, toPeak: table.SoftensBelow - initial);

            void AddSide(LimitKind kind, string side, double toLimit, double toPeak)
            {
                if (double.IsFinite(toLimit))
                {
                    var limit = new StrainLimit(kind, material, $"the strain limit of {material.Name} in {side}");
                    normals.AddRange(Normals(hull, toLimit));
                    limits.AddRange(Enumerable.Repeat(limit, hull.Length));
                }

                if (double.IsFinite(toPeak))
                {
                    softening.AddRange(Normals(hull, toPeak == 0 ? LeastStrainToPeak : toPeak));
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

        foreach (var (bar, hull) in RunsOfLikeBars(section.BarArray, frame))
        {
            Add(hull, bar.Material, bar.Law, bar.InitialStrain);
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
    public bool Admit(Triple plane) => GaugeOf(plane).Level <= 1 + Tolerance.WithinLimit;

    public Gauge GaugeOf(Triple plane)
    {
        double length = plane.Length;
        var (level, index) = Highest(_normals, plane, length / Cap);
        var gauge = index >= 0 ? new Gauge(level, _normals[index], _limits[index]) : AgainstCap(plane, length);
        foreach (var rule in _rules)
        {
            rule.Tighten(plane, ref gauge);
        }

        return gauge;
    }

    private static Gauge AgainstCap(Triple plane, double length) =>
        new(length / Cap, length > 0 ? plane / (length * Cap) : default, Limit: null);

    private static Triple[] Normals(Vertex[] hull, double strain) =>
        Array.ConvertAll(hull, corner => Triple.StrainRow(corner) / strain);

    /// <summary>The first bar and the hull of each run of bars that have one material and one initial strain.</summary>
    private static IEnumerable<(Bar First, Vertex[] Hull)> RunsOfLikeBars(Bar[] bars, Frame frame)
    {
        for (int next = 0; next < bars.Length;)
        {
            var (first, centres) = (bars[next], new List<Vertex>());
            while (next < bars.Length && bars[next].Material == first.Material && bars[next].InitialStrain == first.InitialStrain)
            {
                centres.Add(frame.Point(bars[next++].Centre));
            }

            yield return (first, Rings.Hull(centres));
        }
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
