using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>Shear and torsion under one set of forces.</summary>
internal sealed class ShearCheck(MemberGeometry member, Forces given, IShearLoads loads, double factorOnRb, double factorOnRbt)
{
    // Faces and webs meet at right angles, so any cosine between the two tells them apart.
    private const double Oblique = 0.5;

    private readonly Forces _forces = given.WithoutNoise(member.Section);
    private readonly List<Web> _needLinks = [];

    /// <summary>Whether φn may exceed 1, which it may not in a beam without tendons.</summary>
    public bool CompressionHelps { get; init; } = true;

    /// <summary>The forces and the check by which a beam or a column judges its strength, which torsion adds to.</summary>
    public (Forces Forces, Sp63Strength Strength)? Bending { get; init; }

    /// <summary>The webs whose shear the concrete alone does not carry.</summary>
    public IReadOnlyList<Web> WebsThatNeedLinks => _needLinks;

    public void Work(Calculation sheet)
    {
        sheet.Begin("Shear and torsion");
        sheet.Heading("Shear and torsion");
        sheet.RefuseGivenLaws(member.Section);
        member.Section.RefuseNominalMaterials();
        sheet.WorstOf(member.ShearCases(_forces), Work);
        if (member.IsRound && _forces.Vx != default && (loads.TopLoad != default || loads.PointLoad is not null))
        {
            sheet.Warn("TopLoad and PointLoad are not used: a round section takes the resultant shear, and it is not upright.");
        }

        if (loads.AnchoredShare is null)
        {
            sheet.LeavesOut("the moment on inclined sections at supports and cut-offs, 8.1.35");
        }
    }

    private void Work(Calculation sheet, IReadOnlyList<WebShear> webs)
    {
        if (webs.Count == 0 && _forces.T == default)
        {
            ShearBasis.Weakest(member.Section, sheet);
            sheet.Criterion("η_Q", 0, "no shear or torsion");
            return;
        }

        var basis = new ShearBasis(sheet, member, factorOnRb, factorOnRbt);
        var axial = webs.Count > 0 ? basis.AxialFactor(sheet, _forces.N, CompressionHelps) : null;
        var (strips, inclined) = (new RatioSum(), new RatioSum());
        foreach (var web in webs)
        {
            bool isUpright = web.Web.Axis == "y" || (member.IsRound && _forces.Vx == default);
            var section = new InclinedSection(sheet, basis, web, isUpright ? loads : null, axial, isOneOfTwo: webs.Count > 1);
            (strips, inclined) = (strips.Plus(section.StripRatio), inclined.Across(section.Ratio));
            if (section.NeedsLinks && !_needLinks.Contains(web.Web))
            {
                _needLinks.Add(web.Web);
            }

            if (loads.AnchoredShare is { } share)
            {
                section.JudgeMoment(_forces.MomentTowards(web.Bending).Abs(), share);
            }
        }

        if (_forces.T == default)
        {
            sheet.Judge("η_strip", strips.Value, "the strip between cracks, in shear", "(8.55)");
            sheet.Judge("η_Q", inclined.Value, "the inclined section, in shear", "(8.56)");
            return;
        }

        var torsion = new SpatialSection(sheet, basis, _forces.T);
        sheet.Judge("η_strip", strips.Plus(torsion.StripRatio).Value, "the strip between cracks, with torsion", "8.1.41");
        JudgeTorsion(sheet, torsion, webs, inclined);
    }

    private void JudgeTorsion(Calculation sheet, SpatialSection torsion, IReadOnlyList<WebShear> webs, RatioSum inclined)
    {
        var alone = torsion.Ratio(_ => true)!.Value;
        if (double.IsInfinity(alone.Value))
        {
            sheet.Fail("torsion, which needs closed links and bars along every face");
            return;
        }

        sheet.Criterion("η_T", alone, "the spatial section, in torsion", "8.1.38");
        if (torsion.Ratio(face => webs.Any(web => Math.Abs((face.Direction - web.Bending).Cos) < Oblique)) is { } beside)
        {
            sheet.Judge("η_Q,T", inclined.Plus(beside).Value, "shear with torsion", "8.1.42");
        }

        if (Bending is var (design, strength) && torsion.Ratio(face => Stretches(design, face)) is { } stretched
            && strength.Utilisation(member.Section, design) is var utilisation and < double.PositiveInfinity)
        {
            var bending = sheet.Found("η_M", utilisation, "the strength's utilisation, as M/M0");
            sheet.Criterion("η_M,T", Sqrt(Pow(stretched, 2) + Pow(bending, 2)), "bending with torsion", "8.1.40");
        }
    }

    // A tie with no moment has every face in tension.
    private bool Stretches(Forces forces, Face face)
    {
        var real = forces.WithoutNoise(member.Section);
        return real.M == default
            ? real.N < default(Force)
            : new Forces(Mx: real.MomentTowards(face.Direction)).WithoutNoise(member.Section).Mx < default(Moment);
    }
}
