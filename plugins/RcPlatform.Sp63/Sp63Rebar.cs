using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>A bar, wire or strand of SP 63.13330, from <see cref="Sp63"/>.</summary>
public sealed record Sp63Rebar : IReinforcement
{
    // Outside the record, so that a copy with other values does not inherit these laws.
    private static readonly ConditionalWeakTable<Sp63Rebar, IMaterialLaw?[]> Prepared = [];

    /// <inheritdoc/>
    public required string Name { get; init => field = Require.NotNull(value, nameof(Name)); }

    string IMaterial.DesignCode => "SP 63.13330";

    /// <summary>Rs,ser = Rs,n, the characteristic strength.</summary>
    public required Stress RsSer { get; init => field = Require.Positive(value, nameof(RsSer)); }

    /// <summary>The design strength in tension.</summary>
    public required Stress Rs { get; init => field = Require.Positive(value, nameof(Rs)); }

    /// <summary>The design strength in compression.</summary>
    public required Stress Rsc { get; init => field = Require.Positive(value, nameof(Rsc)); }

    /// <summary>The most that Rsc may be under short-term load: the value in brackets in table 6.14, if there is one.</summary>
    public Stress? ShortTermRsc
    {
        get;
        init => field = value is { } given ? Require.Positive(given, nameof(ShortTermRsc)) : null;
    }

    /// <summary>The design strength as links; null for a class that is not for links.</summary>
    public Stress? Rsw { get; init => field = value is { } given ? Require.Positive(given, nameof(Rsw)) : null; }

    /// <inheritdoc/>
    public Stress Es { get; init => field = Require.Positive(value, nameof(Es)); } = 200.GPa;

    /// <summary>εs2, the strain limit: by default 0.025, and 0.015 with no yield plateau.</summary>
    public double UltimateStrain
    {
        get => field != 0 ? field : HasYieldPlateau ? 0.025 : 0.015;
        init => field = Require.Between(value, 1e-3, 1, nameof(UltimateStrain));
    }

    /// <summary>How it is made.</summary>
    public Sp63BarKind Kind { get; init => field = Require.Defined(value, nameof(Kind)); }

    /// <summary>Whether the diagram is elastic-plastic (6.2.14). From A600 up it is not, and rises to 1.1·Rs (6.2.15).</summary>
    public bool HasYieldPlateau { get; init; } = true;

    /// <inheritdoc/>
    public bool IsRibbed { get; init; } = true;

    Stress IReinforcement.Fyk => RsSer;

    Stress IReinforcement.Fyd => Rs;

    /// <inheritdoc/>
    public IMaterialLaw Law(Purpose purpose) =>
        Prepared.GetValue(this, _ => new IMaterialLaw?[3])[(int)purpose] ??=
            purpose == Purpose.Ultimate ? DesignLaw(shortTerm: false) : Diagram(RsSer, RsSer);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Stress CompressiveStrength(bool shortTerm) => shortTerm ? Stress.Min(Rsc, ShortTermRsc ?? Rsc) : Rsc;

    internal MaterialLaw DesignLaw(bool shortTerm) => Diagram(Rs, CompressiveStrength(shortTerm));

    private MaterialLaw Diagram(Stress tension, Stress compression)
    {
        if (HasYieldPlateau)
        {
            return Laws.ElasticPlastic(tension, Es, UltimateStrain, compressiveStrength: compression).Named(Name);
        }

        var stretched = Branch(tension, greatest: 1.1).Select(corner => (-corner.Strain, -corner.Stress)).Reverse();
        return Laws.PiecewiseLinear([.. stretched, (0, default), .. Branch(compression, greatest: 1)]).Named(Name);
    }

    /// <summary>6.2.15: elastic to 0.9R, then through R at R/Es + 0.002, and level from a greatest share of R.</summary>
    private IEnumerable<(double Strain, Stress Stress)> Branch(Stress R, double greatest)
    {
        double elastic = 0.9 * R / Es, proof = R / Es + 0.002;
        var slope = 0.1 * R / (proof - elastic);
        Stress At(double strain) => Stress.Min(Es * strain, Stress.Min(R + slope * (strain - proof), greatest * R));
        double[] corners = [elastic, proof + (greatest - 1) * R / slope];
        return corners.Where(strain => strain < UltimateStrain).Append(UltimateStrain).Select(strain => (strain, At(strain)));
    }
}
