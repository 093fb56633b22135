using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>
/// The ultimate state of a column or wall to SP 63.13330: strength with the accidental eccentricity and slenderness in both
/// planes, shear, torsion and detailing.
/// </summary>
public sealed class Sp63Column : Sp63Member, IDesignCheck, IColumn, IShearLoads
{
    /// <inheritdoc/>
    public string Name => IsWall ? "Wall to SP 63.13330" : "Column to SP 63.13330";

    /// <inheritdoc/>
    public required Length Length { get; init => field = Require.Positive(value, nameof(Length)); }

    /// <summary>The plane in which Mx bends it. The code has no factor for end moments.</summary>
    public ColumnPlane AboutX { get; init => field = Require.NotNull(value, nameof(AboutX)); } = new();

    /// <summary>The plane in which My bends it.</summary>
    public ColumnPlane AboutY { get; init => field = Require.NotNull(value, nameof(AboutY)); } = new();

    /// <summary>
    /// Ml1/M1: the long-term share of the moment about the most stretched bar, M + N·(h/2 − a). By default all of it.
    /// </summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>
    /// Whether the structure is statically indeterminate, so that ea is the least eccentricity and is not added (8.1.7).
    /// </summary>
    public bool Indeterminate { get; init; }

    /// <summary>Whether the forces come from a second-order analysis, so that η is left out.</summary>
    public bool ForcesAreSecondOrder { get; init; }

    /// <summary>Whether the rules for walls apply, which need no links below 2 % of steel, and allow l0/i up to 200.</summary>
    [DisplayName("is a wall")]
    public bool IsWall { get; init; }

    /// <summary>Whether it is cast lying, so that its bars need only a beam's gaps (10.3.5).</summary>
    public bool IsCastLying { get; init; }

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    ColumnPlane IColumn.AboutX => field ??= AboutX with { EndMomentRatio = 1 };

    ColumnPlane IColumn.AboutY => field ??= AboutY with { EndMomentRatio = 1 };

    Section? IDesignCheck.StrengthModel(Section section) => ((IDesignCheck)Strength).StrengthModel(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var member = MemberGeometry.Of(section);
        sheet.Begin("Strength and slenderness");
        var slenderness = new Slenderness(sheet, this, member, forces);
        var design = sheet.DesignForces(member, forces, this, slenderness);
        if (design is { } standing)
        {
            Strength.CheckSection(section, standing, sheet);
        }

        var shear = new ShearCheck(member, forces, this, Strength.FactorOnRb(isPlain: false), GammaB1)
        {
            Bending = design is { } bent ? (bent, Strength) : null,
        };
        ColumnDetailing.Judge(AfterStrength(sheet, shear, member), this, shear, slenderness, forces);
        sheet.LeavesOut("the stability of the whole structure, and the shear that second-order effects add");
    }
}
