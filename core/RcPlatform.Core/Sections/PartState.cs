namespace RcPlatform;

/// <summary>The strains, stresses and resultant of one part; compression is positive.</summary>
public sealed class PartState
{
    private readonly SectionState _state;

    internal PartState(Part part, SectionState state)
    {
        (Part, _state) = (part, state);
        (MinStrain, MaxStrain) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var shape in part.NetShapes)
        {
            foreach (var (x, y) in shape.Rings[0])
            {
                double strain = state.StrainAt(x.mm, y.mm) + part.InitialStrain;
                (MinStrain, MaxStrain) = (Math.Min(MinStrain, strain), Math.Max(MaxStrain, strain));
            }
        }
    }

    /// <summary>The part.</summary>
    public Part Part { get; }

    /// <summary>The strain at the least compressed edge, with the initial strain.</summary>
    public double MinStrain { get; }

    /// <summary>The strain at the most compressed edge, with the initial strain.</summary>
    public double MaxStrain { get; }

    /// <summary>The least stress anywhere in the part.</summary>
    public Stress MinStress => LawTable.Of(Part.Law).StressRange(MinStrain, MaxStrain).Min.MPa;

    /// <summary>The greatest stress anywhere in the part. With a softening law it can lie inside the edge.</summary>
    public Stress MaxStress => LawTable.Of(Part.Law).StressRange(MinStrain, MaxStrain).Max.MPa;

    /// <summary>The part's share of the section's forces, less what any bars displace.</summary>
    public Forces Forces => Solver.Frame.Forces(Solver.Integrator.Forces(Solver.Frame.Of(_state.Plane), Part));

    private SectionSolver Solver => _state.Section.Solver;

    /// <inheritdoc/>
    public override string ToString() => $"{Part}: {MinStress} to {MaxStress}";
}
