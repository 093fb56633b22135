using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>A section's curvature averaged over its cracks, κ = ζ·κII + (1 − ζ)·κI, with creep and shrinkage.</summary>
internal sealed class MeanCurvature
{
    public const CurvatureOptions Options =
        CurvatureOptions.TensionStiffening | CurvatureOptions.CrackedBy | CurvatureOptions.LongTermShare;

    private readonly BentMember _member;
    private readonly ServiceClauses _code;
    private readonly BoundingStates _brief;
    private readonly BoundingStates? _sustained;
    private readonly double _shrinkage;

    private MeanCurvature(Calculation sheet, BentMember member, ServiceClauses code, Func<IConcrete, Term> shrinkageOf)
    {
        (_member, _code, _brief) = (member, code, new BoundingStates(member.Section, LoadDuration.ShortTerm));
        var concretes = ServiceMaterials.Concretes(member.Section, "The curvature");
        if (member.Duration == LoadDuration.LongTerm)
        {
            _sustained = NonlinearCreep.States(sheet, member, code);
            double[] strains = [.. concretes.Select(concrete => shrinkageOf(concrete).Value)];
            _shrinkage = strains.Max();
            if (strains.Min() < _shrinkage)
            {
                sheet.Warn("The concretes shrink differently. All take the greatest strain, and the difference is left out.");
            }
        }
    }

    private enum History
    {
        Whole,
        CrackedNow,
        CrackedBefore,
    }

    /// <summary>The curvature along a member, with the working at its greatest moment.</summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="member">The member.</param>
    /// <param name="code">The clauses to cite.</param>
    /// <param name="shrinkageOf">A concrete's free shrinkage, which it puts on the sheet.</param>
    public static Func<Length, StrainPlane> Along(
        Calculation sheet, BentMember member, ServiceClauses code, Func<IConcrete, Term> shrinkageOf)
    {
        if (member is { Duration: LoadDuration.LongTerm, TensionStiffening: true, CrackedBy: null, LongTermShare: 1 })
        {
            sheet.Warn(
                "Only this load is taken to crack the member. A greater one that came first, such as the characteristic load, "
                + "adds to the deflection: give it as CrackedBy.");
        }

        var curvature = new MeanCurvature(sheet, member, code, shrinkageOf);
        curvature.At(sheet, member.Beam.PeakPosition);
        var unrecorded = Calculation.Unrecorded();
        return position => curvature.At(unrecorded, position);
    }

    private StrainPlane At(Calculation sheet, Length position)
    {
        var forces = _member.ForcesAt(position);
        bool wasCracked = _member.CrackedBy is not null && sheet.Found(
            "r_0", _member.Section.CrackingRatio(_member.EarlierForcesAt(position)),
            "tensile stress over fctm under the load that came first; above 1 it left cracks", _code.Interpolation) > 1;
        var history = wasCracked ? History.CrackedBefore
            : _member.Section.CrackingRatio(forces) > 1 ? History.CrackedNow
            : History.Whole;
        if (_sustained is null)
        {
            return Mean(sheet, _brief, forces, history, "");
        }

        if (_member.LongTermShare == 1)
        {
            return Mean(sheet, _sustained, forces, history, "");
        }

        var lasting = forces * sheet.Given("k_l", _member.LongTermShare, "sustained share of the forces").Value;
        sheet.Note("1: the sustained share, for a long time. 2: all of the forces, briefly. 3: the sustained share, briefly.");
        var sum = Mean(sheet, _sustained, lasting, history, "1") + Mean(sheet, _brief, forces, history, "2")
            - Mean(sheet, _brief, lasting, history, "3");
        sheet.Found("κ", sum.K, "curvature, 1 + 2 − 3 in each plane");
        return sum;
    }

    private StrainPlane Mean(Calculation sheet, BoundingStates states, Forces forces, History history, string term)
    {
        bool isSustained = states == _sustained;
        string Symbol(string name) => term.Length == 0 ? name : name + (name.Contains('_') ? "," : "_") + term;

        var uncracked = states.Uncracked(forces);
        sheet.Found(Symbol("κ_I"), uncracked.Plane.K, "curvature of the uncracked elastic section");
        double zeta = states.IsElastic(uncracked)
            ? CrackedShare(sheet, forces, history, isSustained, Symbol).Value
            : sheet.Found(Symbol("ζ"), 1, "a material is past its elastic range, so the service laws apply alone").Value;
        var cracked = zeta == 0 ? uncracked : states.Cracked(forces);
        if (zeta > 0)
        {
            sheet.Found(Symbol("κ_II"), cracked.Plane.K, "curvature with the service laws, as at a crack");
            sheet.WarnOfYield(cracked);
        }

        var mean = BoundingStates.Between(uncracked.Plane, cracked.Plane, zeta);
        sheet.Found(Symbol("κ"), mean.K, "mean curvature, ζ·κII + (1 − ζ)·κI in each plane", _code.Interpolation);
        if (!isSustained || _shrinkage == 0)
        {
            return mean;
        }

        var whole = ShrinkageCurvature.Of(uncracked, _shrinkage, isCracked: false);
        var open = zeta == 0 ? whole : ShrinkageCurvature.Of(cracked, _shrinkage, isCracked: true);
        var warping = BoundingStates.Between(whole, open, zeta);
        sheet.Found(Symbol("κ_cs"), warping.K, "from shrinkage: εcs·αe·S/I of both states, mixed by ζ", _code.ShrinkageCurvature);
        sheet.Found(Symbol("κ_tot"), (mean + warping).K, "the two together, in each plane");
        return mean + warping;
    }

    private Term CrackedShare(Calculation sheet, Forces forces, History history, bool isSustained, Func<string, string> symbol)
    {
        if (!_member.TensionStiffening)
        {
            return sheet.Found(symbol("ζ"), 1, "no tension stiffening");
        }

        var ratio = sheet.Found(
            symbol("r"), _member.Section.CrackingRatio(forces), "uncracked tensile stress over fctm; M/Mcr in pure bending");
        if (history == History.Whole || ratio <= 0)
        {
            return sheet.Found(symbol("ζ"), 0, "the section has no open cracks");
        }

        var beta = isSustained || history == History.CrackedBefore
            ? sheet.Given("β", 0.5, "sustained or repeated load")
            : sheet.Given("β", 1, "a single short-term load");
        return sheet.Let(
            symbol("ζ"), Max(1 - beta / Pow(ratio, 2), 0), Unit.None, "share of the cracked state", _code.CrackedShare);
    }
}
