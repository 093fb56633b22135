using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>A non-sway column to ACI 318-19: strength with slenderness in both planes, shear, torsion and detailing.</summary>
public sealed record AciColumn : AciMember, IDesignCheck, IColumn
{
    /// <inheritdoc/>
    public string Name => $"Column to {Aci.Code}";

    /// <summary>The unsupported length lu. It is also k·lu, unless a plane has a shorter one; a longer one means sway.</summary>
    public required Length Length { get; init => field = Require.Positive(value, nameof(Length)); }

    /// <summary>The plane in which Mx bends it. Its ratio of end moments is the code's M1/M2 with the sign turned.</summary>
    public ColumnPlane AboutX { get; init => field = Require.NotNull(value, nameof(AboutX)); } = new();

    /// <inheritdoc/>
    public ColumnPlane AboutY { get; init => field = Require.NotNull(value, nameof(AboutY)); } = new();

    /// <summary>βdns, the sustained share of the factored axial force; by default all of it.</summary>
    public double SustainedShare { get; init => field = Require.Between(value, 0, 1, nameof(SustainedShare)); } = 1;

    /// <summary>Whether EI is 0.4Ec·Ig, (a) of 6.6.4.4.4, in place of 0.2Ec·Ig + Es·Ise.</summary>
    [DisplayName("EI by 0.4Ec·Ig")]
    public bool UseGrossStiffness { get; init; }

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    bool IDesignCheck.AlwaysDeductsBars => true;

    Section IDesignCheck.StrengthModel(Section section) => DesignStrength.UpperBound(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        if (Length.Max(AboutX.Length ?? Length, AboutY.Length ?? Length).Exceeds(Length))
        {
            throw new NotCoveredException("An effective length above the column's Length means sway, which is not covered.");
        }

        var covered = AciSection.Of(section, sheet);
        sheet.Begin("Strength and slenderness");
        var magnifier = new MomentMagnifier(sheet, this, covered, forces);
        var design = sheet.DesignForces(MemberGeometry.Of(section), forces, this, magnifier);
        if (design is { } standing)
        {
            double utilisation = DesignStrength.Check(sheet, covered, standing);
            magnifier.JudgeEnd(sheet, forces, utilisation);
        }

        var shear = new ShearCheck(sheet, covered, this, forces);
        AfterShear(sheet, shear, design, isColumn: true);
        ColumnDetailing.Judge(sheet, shear.Basis);
        ShearLinks.Judge(sheet, shear, isBeam: false);
        sheet.LeavesOut("whether the frame is braced against sway, and the shear that second-order effects add");
    }
}
