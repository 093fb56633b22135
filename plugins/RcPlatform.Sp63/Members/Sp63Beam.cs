using System.ComponentModel;

namespace RcPlatform.Methods;

/// <summary>The ultimate state of a beam or slab to SP 63.13330: strength, shear, torsion and detailing.</summary>
public sealed class Sp63Beam : Sp63Member, IDesignCheck, IShearLoads
{
    /// <inheritdoc/>
    public string Name => IsSlab ? "Slab to SP 63.13330" : "Beam to SP 63.13330";

    /// <summary>
    /// Whether the rules for slabs apply: under 300 mm deep, one needs links only where the concrete fails in shear.
    /// </summary>
    [DisplayName("is a slab")]
    public bool IsSlab { get; init; }

    /// <inheritdoc cref="Sp63Shear.TopLoad"/>
    public LineLoad TopLoad { get; init => field = Require.NotNegative(value, nameof(TopLoad)); }

    /// <inheritdoc cref="Sp63Shear.PointLoad"/>
    public (Force Load, Length Distance)? PointLoad { get; init => field = IShearLoads.Checked(value); }

    /// <inheritdoc cref="Sp63Shear.AnchoredShare"/>
    public double? AnchoredShare { get; init => field = IShearLoads.Checked(value); }

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    Section? IDesignCheck.StrengthModel(Section section) => ((IDesignCheck)Strength).StrengthModel(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var member = MemberGeometry.Of(section);
        sheet.Begin("Strength");
        Strength.CheckSection(section, forces, sheet);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("A beam check has no slenderness and no accidental eccentricity. Check a compressed member as a column.");
        }

        var shear = new ShearCheck(member, forces, this, Strength.FactorOnRb(isPlain: false), GammaB1)
        {
            CompressionHelps = member.Prestress != default,
            Bending = (forces, Strength),
        };
        BeamDetailing.Judge(AfterStrength(sheet, shear, member), this, shear, forces);
        sheet.LeavesOut(IsSlab ? "punching, and the secondary bars" : "side bars of a deep beam, and lateral buckling");
        sheet.LeavesOut("the 15 % more steel of 8.1.3, where the resistance is below the cracking moment");
    }
}
