namespace RcPlatform.Methods;

/// <summary>A beam to ACI 318-19: strength, shear, torsion and detailing.</summary>
public sealed record AciBeam : AciMember, IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Beam to {Aci.Code}";

    /// <summary>Whether it is statically indeterminate. If not, a flange in tension raises the least steel (9.6.1.2).</summary>
    public bool Indeterminate { get; init; }

    ForceKinds IDesignCheck.Judges => ForceKinds.All;

    bool IDesignCheck.AlwaysDeductsBars => true;

    Section IDesignCheck.StrengthModel(Section section) => DesignStrength.UpperBound(section);

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var (covered, member) = (AciSection.Of(section, sheet), MemberGeometry.Of(section));
        sheet.Begin("Strength");
        DesignStrength.Check(sheet, covered, forces);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("A beam check has no slenderness. Check a compressed member as a column.");
        }

        var shear = new ShearCheck(sheet, covered, this, forces);
        AfterShear(sheet, shear, forces, isColumn: false);
        BeamSteel.JudgeGreatest(sheet, covered, forces);
        foreach (var web in member.Stretched(forces))
        {
            if (!web.HasTensionBars)
            {
                sheet.Fail("no bars on the side that the moment stretches");
                continue;
            }

            BeamSteel.JudgeLeast(sheet, shear.Basis, web, forces, Indeterminate);
            CrackControl.Judge(sheet, shear.Basis, web);
        }

        ShearLinks.Judge(sheet, shear, isBeam: true);
        sheet.LeavesOut("lateral buckling, ties round compression bars, and the bars for structural integrity");
    }
}
