using static RcPlatform.Term;

namespace RcPlatform;

/// <summary>
/// The curvature of a section whose materials supply no rule. A bare law is used as it is. A concrete that states its tensile
/// strength lies between its two <see cref="BoundingStates"/>, and the result says whose rule that borrows.
/// </summary>
internal sealed class DefaultCurvature : ICurvatureModel
{
    public static DefaultCurvature Instance { get; } = new();

    public string Name => "the materials' service laws";

    public CurvatureOptions Options => CurvatureOptions.TensionStiffening;

    public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member)
    {
        var service = member.Section.For(member.Duration.ToPurpose());
        sheet.Note($"Laws: {string.Join("; ", service.Parts.Select(part => part.Law.Name).Distinct())}. No shrinkage.");
        bool statesStrength = service.Parts.All(part => part.IsSteel || part.Material is IConcrete);
        if (!statesStrength)
        {
            sheet.Warn("The concrete states no tensile strength, so its law is used as it is, with no tension stiffening.");
        }

        if (!statesStrength || !member.TensionStiffening)
        {
            sheet.Found("κ", AtCrack(sheet, service.Solve(member.PeakForces)).K, "no tension stiffening");
            return position => service.Solve(member.ForcesAt(position)).Plane;
        }

        sheet.Warn(
            "The section's concrete supplies no single rule for curvature, so the interpolation of EN 1992-1-1 (7.18) is "
            + "used, without shrinkage. Its own code may give more.");
        var states = new BoundingStates(member.Section, member.Duration);
        Interpolated(sheet, member, states, member.PeakForces);
        var unrecorded = Calculation.Unrecorded();
        return position => Interpolated(unrecorded, member, states, member.ForcesAt(position));
    }

    private static StrainPlane AtCrack(Calculation sheet, SectionState cracked)
    {
        sheet.Found("κ_II", cracked.Plane.K, "curvature with the service laws, as at a crack");
        sheet.WarnOfYield(cracked);
        return cracked.Plane;
    }

    private static StrainPlane Interpolated(Calculation sheet, BentMember member, BoundingStates states, Forces forces)
    {
        var uncracked = states.Uncracked(forces);
        sheet.Found("κ_I", uncracked.Plane.K, "curvature of the uncracked elastic section");
        var zeta = states.IsElastic(uncracked)
            ? CrackedShare(sheet, member, forces)
            : sheet.Found("ζ", 1, "a material is past its elastic range, so the service laws apply alone");
        if (zeta.Value == 0)
        {
            return uncracked.Plane;
        }

        var mean = BoundingStates.Between(uncracked.Plane, AtCrack(sheet, states.Cracked(forces)), zeta.Value);
        sheet.Found("κ", mean.K, "mean curvature, ζ·κII + (1 − ζ)·κI in each plane");
        return mean;
    }

    private static Term CrackedShare(Calculation sheet, BentMember member, Forces forces)
    {
        var ratio = sheet.Found("r", member.Section.CrackingRatio(forces), "uncracked tensile stress over fctm");
        if (ratio <= 1)
        {
            return sheet.Found("ζ", 0, "the section does not crack");
        }

        var beta = sheet.Given("β", member.Duration == LoadDuration.ShortTerm ? 1 : 0.5, "1 for a brief load, 0.5 if sustained");
        return sheet.Let("ζ", 1 - beta / Pow(ratio, 2), Unit.None, "share of the cracked state");
    }
}
