namespace RcPlatform.Methods;

/// <summary>The checks of shear, of a beam and of a column, for any code of the Eurocode's family.</summary>
internal static class MemberChecks
{
    private const string Strength = "Strength", ShearAndTorsion = "Shear and torsion", Details = "Detailing";

    public static void Shear(MemberCode code, IShearOptions options, Section section, Forces forces, Calculation sheet)
    {
        var member = MemberGeometry.Of(section);
        var shear = new ShearCheck(code, options, member, forces);
        sheet.Begin(ShearAndTorsion);
        shear.Work(sheet);
        LeaveOutOfShear(sheet, member);
        sheet.LeavesOut("the least links, and the other rules of detailing");
        if (section.Links is not { } links)
        {
            return;
        }

        // Links that a crack can miss carry nothing, so their spacing binds here too.
        var rules = new Detailing(sheet, code, member, UsualLimits.Instance);
        foreach (var web in shear.WebsThatNeedLinks)
        {
            rules.ShearLinkSpacing(web, links);
        }

        var quietly = rules with { Sheet = Calculation.Unrecorded() };
        if (shear.TorsionNeedsLinks && !quietly.TorsionLinks(member.MainWeb(forces), links))
        {
            sheet.Warn("The links break the rules for torsion: they stand too far apart, or a corner has no bar. "
                + "A beam or column check fails for it.");
        }
    }

    public static void Beam(MemberCode code, IBeamOptions options, Section section, Forces forces, Calculation sheet)
    {
        var member = MemberGeometry.Of(section);
        sheet.Begin(Strength);
        code.CheckSection(section, forces, sheet);
        if (forces.WithoutNoise(section).N > default(Force))
        {
            sheet.Warn("A beam check has no slenderness and no least eccentricity. Check a compressed member as a column.");
        }

        if (options is { AwayFromPeak: true, IsSlab: false })
        {
            sheet.Warn("AwayFromPeak is not used: it is for a slab.");
        }

        var shear =
            new ShearCheck(code, options.Shear, member, forces) { Design = forces, CurtailedBars = options.CurtailedBars };
        sheet.Begin(ShearAndTorsion);
        shear.Work(sheet);

        sheet.Begin(Details);
        sheet.Heading(Details);
        BeamDetailing.Judge(new Detailing(sheet, code, member, options.Detailing), options, shear, forces);

        sheet.LeavesOut(options.IsSlab ? "punching, and the secondary bars" : "lateral buckling");
        if (!options.CurtailedBars)
        {
            sheet.LeavesOut("bars that stop along the member (CurtailedBars)");
        }

        LeaveOutOfShear(sheet, member);
        LeaveOutOfMember(sheet, member);
    }

    public static void Column(MemberCode code, IColumnOptions options, Section section, Forces forces, Calculation sheet)
    {
        var member = MemberGeometry.Of(section);
        sheet.Begin("Strength and slenderness");
        var method = new SecondOrder(sheet, code, options, member, forces);
        var design = sheet.DesignForces(member, forces, options, method);
        if (design is { } standing)
        {
            method.Trials.Judge(standing, sheet);
        }

        var shear = new ShearCheck(code, options.Shear, member, AtEitherEnd(forces, options)) { Design = design };
        sheet.Begin(ShearAndTorsion);
        shear.Work(sheet);

        sheet.Begin(Details);
        sheet.Heading(Details);
        ColumnDetailing.Judge(new Detailing(sheet, code, member, options.Detailing) { IsColumn = true }, options, shear, forces);
        sheet.LeavesOut("the stability of the whole structure, and the shear that second-order effects add");
        LeaveOutOfMember(sheet, member);
    }

    // In double curvature each side is the stretched one at some end, so the moment does not pick one for the shear.
    private static Forces AtEitherEnd(Forces forces, IColumn column) => forces with
    {
        Mx = column.AboutX.EndMomentRatio < 0 ? default : forces.Mx,
        My = column.AboutY.EndMomentRatio < 0 ? default : forces.My,
    };

    private static void LeaveOutOfShear(Calculation sheet, MemberGeometry member)
    {
        sheet.LeavesOut("reliefs for loads near a support, and links that hang a load");
        if (member.IsFlanged)
        {
            sheet.LeavesOut("shear between web and flange");
        }
    }

    private static void LeaveOutOfMember(Calculation sheet, MemberGeometry member)
    {
        sheet.LeavesOut("cracks, deflection, cover, anchorage, laps and fire");
        if (member.Prestress != default)
        {
            sheet.LeavesOut("the rules for unbonded tendons and for anchorage zones");
        }
    }
}
