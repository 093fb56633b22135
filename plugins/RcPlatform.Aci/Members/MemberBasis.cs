namespace RcPlatform.Methods;

/// <summary>The values that shear, torsion and detailing share, each recorded once.</summary>
internal sealed class MemberBasis
{
    /// <summary>φ for shear and torsion (21.2.1).</summary>
    public const double Phi = 0.75;

    public MemberBasis(Calculation sheet, AciSection section)
    {
        (Section, Member) = (section, MemberGeometry.Of(section.Given));
        Fc = sheet.Given("f'_c", section.Concrete.Fc, "specified strength", unit: Edition.StressUnit);
        (Ag, Ast) = (sheet.Named("A_g", section.Given.Gross.Area), sheet.Named("A_st", section.SteelArea));
        Root = Edition.Root(sheet, Fc);
        CappedRoot = Root.As<Stress>().Exceeds(Edition.GreatestRoot)
            ? sheet.Given("√f'_c,max", Edition.GreatestRoot, "the most that counts in Vc and Tth", "22.5.3.1", Edition.StressUnit)
            : Root;
        StrongestRoot = section.Concretes.Length > 1
            ? Edition.Root(sheet, sheet.Constant(section.Concretes.Max(concrete => concrete.Fc)), "√f'_c,2")
            : Root;
        Lambda = sheet.Given("λ", section.Concrete.Lambda, "for lightweight concrete", "19.2.4");
        if (Links is { } links)
        {
            var fyt = Stress.Min(AciSection.Steel(links).Fy, GreatestFy);
            Fyt = sheet.Given("f_yt", fyt, "of the links, as far as it counts", "20.2.2.4", Edition.StressUnit);
            Spacing = sheet.Given("s", links.Layout.Spacing, "spacing of the links");
        }
    }

    public AciSection Section { get; }

    public MemberGeometry Member { get; }

    public AciEdition Edition => Section.Edition;

    public LinkSet? Links => Section.Given.Links;

    /// <summary>The most yield strength that shear and torsion may count on.</summary>
    public Stress GreatestFy => Edition.Either(60.ksi, 420.MPa);

    public Term Ag { get; }

    public Term Ast { get; }

    public Term Fc { get; }

    /// <summary>√f'c of the weakest concrete.</summary>
    public Term Root { get; }

    public Term CappedRoot { get; }

    /// <summary>√f'c for the least steel, which grows with the concrete's strength.</summary>
    public Term StrongestRoot { get; }

    public Term Lambda { get; }

    public Term Fyt { get; }

    public Term Spacing { get; }

    /// <summary>bw and d. A solid circle takes its diameter, and any round section 0.8 of it as its depth (22.5.2.2).</summary>
    public (Length Width, Length Depth) SizeInShear(Web web) =>
        Member.IsRound ? (Member.IsHollow ? web.Width : web.Height, 0.8 * web.Height) : (web.Width, web.Depth);
}
