namespace RcPlatform;

/// <summary>The greatest stresses of a law in compression and in tension, both positive, in MPa.</summary>
internal readonly record struct PlasticStrength(double Compression, double Tension)
{
    public static PlasticStrength Of(IMaterialLaw law)
    {
        var (least, greatest) = LawTable.Of(law).StressRange(-StrainLimits.Cap, StrainLimits.Cap);
        return new(Math.Max(greatest, 0), Math.Max(-least, 0));
    }

    /// <summary>The most work that a unit area can do on a strain.</summary>
    public double Work(double strain) => double.MaxNative(Compression * strain, -Tension * strain);
}

/// <summary>
/// A way for a section to collapse: a virtual strain of Normal·point − Offset. By virtual work, forces that do more work on it
/// than all the materials can at their greatest stresses are not carried, whatever the laws and the strain limits.
/// </summary>
internal readonly record struct Mechanism(Vertex Normal, double Offset)
{
    /// <summary>Depths of the axis for bending about x and y, where beams need a close bound, and for skew bending.</summary>
    private const int SquareDepths = 16, SkewDepths = 6;

    /// <summary>More mechanisms would give a closer bound, but cost more than the sections that they save.</summary>
    private const int Angles = 16;

    /// <summary>Uniform tension and compression, and turning about axes at many angles and depths.</summary>
    public static IEnumerable<Mechanism> Across(Section section)
    {
        yield return new(default, 1);
        yield return new(default, -1);
        var (width, height) = (section.Bounds.Width.Millimetres, section.Bounds.Height.Millimetres);
        for (int angle = 0; angle < Angles; angle++)
        {
            // Stretched like the section, so that a wall's angles are covered evenly.
            var (sin, cos) = double.SinCosPi(2.0 * angle / Angles);
            var normal = new Vertex(sin / width, cos / height);
            double reach = (Math.Abs(sin) + Math.Abs(cos)) / 2, top = normal.Dot(section.Bounds.Centre) + reach;
            int depths = sin == 0 || cos == 0 ? SquareDepths : SkewDepths;
            for (int i = 1; i <= depths; i++)
            {
                // Closer together near the compressed edge, where most axes lie.
                double share = (double)i / depths;
                yield return new(normal, top - reach * share * (1 + share));
            }
        }
    }

    public double Strain(Vertex point) => Normal.Dot(point) - Offset;

    /// <summary>Of some forces that act at a centroid, which do the most work, and how much.</summary>
    public (int Index, double Work) Severest(Forces[] loads, Vertex centroid)
    {
        double strain = Strain(centroid);
        (int Index, double Work) severest = (0, double.NegativeInfinity);
        for (int i = 0; i < loads.Length; i++)
        {
            ref readonly var load = ref loads[i];
            double work = load.N.Newtons * strain + load.Mx.NewtonMillimetres * Normal.Y + load.My.NewtonMillimetres * Normal.X;
            severest = work > severest.Work ? (i, work) : severest;
        }

        return severest;
    }

    /// <summary>The most work that a part can do.</summary>
    public double Work(Part part, PlasticStrength strength)
    {
        double work = 0;
        foreach (var shape in part.NetShapes)
        {
            foreach (var ring in shape.Rings)
            {
                double compressed = StrainIntegral(Rings.Clip(ring, Normal, Offset));
                work += strength.Compression * compressed + strength.Tension * (compressed - StrainIntegral(ring));
            }
        }

        return work;
    }

    /// <summary>
    /// The strain summed over a ring's area, by a fan of triangles. A hole runs the other way, and counts against.
    /// </summary>
    private double StrainIntegral(Vertex[] ring)
    {
        double sum = 0;
        for (int i = 2; i < ring.Length; i++)
        {
            double area = (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]) / 2;
            sum += area * (Strain(ring[0]) + Strain(ring[i - 1]) + Strain(ring[i])) / 3;
        }

        return sum;
    }
}
