namespace RcPlatform.Methods;

/// <summary>Shear and torsion under one set of forces: by the concrete alone or by the truss, whichever resists more.</summary>
internal sealed class ShearCheck(MemberCode code, IShearOptions options, MemberGeometry member, Forces given)
{
    private readonly Forces _forces = given.WithoutNoise(member.Section);
    private List<Web>? _needLinks;

    // The search for the strut angle, the cases and the sheet ask for the same strengths, and each costs a run of the solver.
    private List<(Forces Added, double Utilisation)>? _strengths;

    /// <summary>The forces for which a beam or a column checks its strength; null in a check of shear alone.</summary>
    public Forces? Design { get; init; }

    /// <summary>Whether the tension that shear adds to the bars is added to the bending.</summary>
    public bool CurtailedBars { get; init; }

    /// <summary>The webs whose shear the concrete alone does not carry.</summary>
    public IReadOnlyList<Web> WebsThatNeedLinks => _needLinks ?? (IReadOnlyList<Web>)[];

    /// <summary>Whether there is torsion that the concrete alone does not carry.</summary>
    public bool TorsionNeedsLinks { get; private set; }

    public void Work(Calculation sheet)
    {
        if (options.MinCotTheta > options.MaxCotTheta)
        {
            throw new NotCoveredException("MinCotTheta is above MaxCotTheta, which leaves no angle for the struts.");
        }

        if (options.CotTheta < options.MinCotTheta || options.CotTheta > options.MaxCotTheta)
        {
            throw new NotCoveredException("CotTheta lies outside the range from MinCotTheta to MaxCotTheta.");
        }

        sheet.Heading("Shear and torsion");
        sheet.RefuseGivenLaws(member.Section);
        member.Section.RefuseNominalMaterials();
        sheet.WorstOf(member.ShearCases(_forces), Work);
    }

    private void Work(Calculation sheet, IReadOnlyList<WebShear> loads)
    {
        if (loads.Count == 0 && _forces.T == default)
        {
            code.WeakestConcrete(member.Section, sheet);
            sheet.Criterion("η_V", 0, "no shear or torsion");
            return;
        }

        var basis = new ShearBasis(sheet, code, options, member, _forces.N);
        bool isUncracked = loads.Count > 0 && UncrackedSpan.Applies(sheet, basis, _forces);
        var webs = new LoadedWeb[loads.Count];
        for (int i = 0; i < webs.Length; i++)
        {
            webs[i] = new LoadedWeb(sheet, basis, loads[i], isOneOfTwo: webs.Length > 1, isUncracked);
        }

        var wall = _forces.T == default ? null : new LoadedWall(sheet, basis, _forces.T);
        var concrete = new ConcreteAlone(webs, wall, code.Clauses);
        NoteWhatNeedsLinks(webs, wall, concrete);
        double withoutLinks = Math.Max(concrete.Ratio, CurtailedBars ? Strength(Shift(webs)) : 0);
        var (cotTheta, withLinks, fault) = TryTruss(basis, webs, wall, withoutLinks, sheet);
        if (withLinks < withoutLinks)
        {
            concrete.Show(sheet);
            JudgeTruss(sheet, new Truss(sheet, basis, member.Section.Links!, webs, wall), cotTheta);
        }
        else if (double.IsFinite(concrete.Ratio))
        {
            concrete.Judge(sheet);
            JudgeStrength(sheet, CurtailedBars ? Shift(webs) : default, "bending, with the moments shifted by d");
        }
        else
        {
            sheet.Fail(fault);
        }
    }

    private (double CotTheta, double Ratio, string Fault) TryTruss(
        ShearBasis basis, LoadedWeb[] webs, LoadedWall? wall, double toBeat, Calculation sheet)
    {
        const double None = double.PositiveInfinity;
        if (member.Section.Links is not { } links)
        {
            return (0, None, "shear or torsion that needs links, and there are none");
        }

        if (wall is not null && links.Layout.Inclination < 90.deg)
        {
            sheet.Warn("Inclined links do not count under torsion, which needs them at 90°.");
            return (0, None, "torsion that needs upright links, and these are inclined");
        }

        var truss = new Truss(Calculation.Unrecorded(), basis, links, webs, wall);
        if (truss.Fault is { } fault)
        {
            return (0, None, fault);
        }

        bool addsToBending = Design is not null && (wall is not null || CurtailedBars);
        var (cotTheta, ratio) = StrutAngle.Best(
            truss, options, toBeat, addsToBending ? (at, ratios) => Strength(Added(truss, at, ratios)) : null);
        return (cotTheta, ratio, "the section cannot carry the tension that shear and torsion add");
    }

    private void JudgeTruss(Calculation sheet, Truss truss, double cotTheta)
    {
        var clauses = code.Clauses;
        if (_forces.N != default)
        {
            sheet.Warn("The lever arm for shear is a fixed share of d, as if there were no axial force. See LeverArmRatio.");
        }

        var angle = options.CotTheta is null
            ? sheet.Found("cot θ", cotTheta, "the struts' slope at which the greatest ratio below is least", clauses.Links)
            : sheet.Given("cot θ", cotTheta, "the struts' slope", clauses.Links);
        var ratios = truss.At(sheet, angle);
        bool twists = _forces.T != default;
        sheet.Criterion("η_sw", ratios.Links, twists ? "the links, in shear and torsion" : "the links, in shear", clauses.Links);
        sheet.Criterion("η_max", ratios.Struts, "crushing of the struts", twists ? clauses.TorsionStruts : clauses.Struts);
        sheet.Criterion("η_sl", ratios.Bars, "the bars, for the tension that the truss adds", clauses.TrussTension);
        JudgeStrength(sheet, Added(truss, cotTheta, ratios), "bending, with the tension that the truss adds");
    }

    private void JudgeStrength(Calculation sheet, Forces added, string description)
    {
        if (Design is { } design && added != default)
        {
            if (sheet.IsRecording)
            {
                var total = design + added;
                sheet.Note($"The strength is checked again, under {new Forces(total.N, total.Mx, total.My)}.");
            }

            var ratio = sheet.Found(
                "η_added", Strength(added), "the strength's utilisation with that tension, by plane sections");
            sheet.Criterion("η_M,V", ratio, description, code.Clauses.TrussTension);
        }
    }

    private Forces Added(Truss truss, double cotTheta, TrussRatios ratios) =>
        new Forces(-ratios.TorsionTension) + (CurtailedBars ? truss.AddedBending(cotTheta) : default);

    private double Strength(Forces added)
    {
        if (Design is not { } design)
        {
            return 0;
        }

        foreach (var known in _strengths ??= [])
        {
            if (known.Added == added)
            {
                return known.Utilisation;
            }
        }

        double utilisation = code.Utilisation(member.Section, design + added);
        _strengths.Add((added, utilisation));
        return utilisation;
    }

    private static Forces Shift(LoadedWeb[] webs) =>
        webs.Aggregate(default(Forces), (sum, web) => sum + Forces.Bending((web.V * web.D).As<Moment>(), web.Load.Bending));

    // Each side that may be the stretched one is tried, and links are needed if any of them needs them.
    private void NoteWhatNeedsLinks(LoadedWeb[] webs, LoadedWall? wall, ConcreteAlone concrete)
    {
        if (concrete.Ratio <= 1)
        {
            return;
        }

        TorsionNeedsLinks |= wall is not null;
        var worst = webs.MaxBy(web => web.V.Value / web.VRdc.Value);
        foreach (var web in webs)
        {
            if ((web.V > web.VRdc || (web == worst && wall is null)) && !WebsThatNeedLinks.Contains(web.Web))
            {
                (_needLinks ??= []).Add(web.Web);
            }
        }
    }
}
