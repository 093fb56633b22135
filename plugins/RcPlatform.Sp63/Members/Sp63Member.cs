namespace RcPlatform.Methods;

/// <summary>The options that <see cref="Sp63Beam"/> and <see cref="Sp63Column"/> share.</summary>
public abstract class Sp63Member
{
    private protected Sp63Member()
    {
    }

    /// <summary>
    /// γb1, the factor on Rb and Rbt for the load's duration: 1 by default, and 0.9 for long-term load (6.1.12).
    /// </summary>
    public double GammaB1 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB1)); } = 1;

    /// <summary>γb3, the factor on Rb for casting: 1 by default, and 0.85 for upright lifts above 1.5 m (6.1.12).</summary>
    public double GammaB3 { get; init => field = Require.Between(value, 0.1, 1, nameof(GammaB3)); } = 1;

    /// <summary>The concrete's diagram; bilinear by default.</summary>
    public Sp63Diagram Diagram { get; init => field = Require.Defined(value, nameof(Diagram)); }

    /// <summary>Whether bars in compression are held to their <see cref="Sp63Rebar.ShortTermRsc"/>.</summary>
    public bool UseShortTermRsc { get; init; }

    /// <summary>
    /// The least cover of the bars (10.3.2): 20 mm indoors, the default; 25 if damp, 30 outdoors and 40 in the ground.
    /// </summary>
    public Length MinCover { get; init => field = Require.Positive(value, nameof(MinCover)); } = 20.mm;

    internal Sp63Strength Strength => field ??=
        new() { GammaB1 = GammaB1, GammaB3 = GammaB3, Diagram = Diagram, UseShortTermRsc = UseShortTermRsc };

    /// <summary>Judges shear and torsion, and begins the detailing.</summary>
    private protected Detailing AfterStrength(Calculation sheet, ShearCheck shear, MemberGeometry member)
    {
        shear.Work(sheet);
        sheet.Begin("Detailing");
        sheet.Heading("Detailing");
        sheet.LeavesOut("cracks, deflection, anchorage, laps and fire");
        var rules = new Detailing(sheet, member);
        rules.Cover(MinCover);
        return rules;
    }
}
