namespace RcPlatform;

/// <summary>Picks a member's rule for curvature, and stands between that rule and the integration.</summary>
internal static class MemberCurvature
{
    /// <summary>The curvature along a member, by the model given or else by that of its concrete.</summary>
    public static Func<Length, StrainPlane> Of(Calculation sheet, BentMember member, ICurvatureModel? given)
    {
        var model = given ?? ModelOf(member.Section);
        sheet.Heading($"Curvature by {model.Name}");
        if (model is not DefaultCurvature)
        {
            sheet.WarnOfMixedCodes("curvature", model.Name, member.Section);
        }

        WarnOfUnusedOptions(sheet, member, model);
        var curvature = model.Along(sheet, member) ?? throw new NotCoveredException($"{model.Name} gave no curvature.");
        RequireBendingWithTheLoad(member, curvature, model);
        return curvature;
    }

    private static ICurvatureModel ModelOf(Section section)
    {
        var models =
            section.Parts.Where(part => !part.IsSteel).Select(part => (part.Material as ICurvatureSource)?.CurvatureModel);
        return models.DistinctBy(model => model?.Name).ToArray() is [{ } shared] ? shared : DefaultCurvature.Instance;
    }

    private static void WarnOfUnusedOptions(Calculation sheet, BentMember member, ICurvatureModel model)
    {
        WarnOf(CurvatureOptions.TensionStiffening, isSet: !member.TensionStiffening);
        WarnOf(CurvatureOptions.CrackedBy, isSet: member.CrackedBy is not null);
        WarnOf(CurvatureOptions.LongTermShare, isSet: member.LongTermShare != 1);

        void WarnOf(CurvatureOptions option, bool isSet)
        {
            if (isSet && !model.Options.HasFlag(option))
            {
                sheet.Warn($"{option} is not used: the curvature by {model.Name} has no place for it.");
            }
        }
    }

    /// <summary>A stiffness that is negative or infinite would pass as a small deflection.</summary>
    private static void RequireBendingWithTheLoad(BentMember member, Func<Length, StrainPlane> curvature, ICurvatureModel model)
    {
        // The greatest moment goes first, so that it is the one named if the section cannot carry it.
        var atPeak = curvature(member.Beam.PeakPosition);
        var load = member.PeakForces.WithoutNoise(member.Section);
        bool isInPureBending = load.N == default && load.M != default && !member.Section.HasInitialStrain();
        bool Follows(StrainPlane plane) => plane.Kx * load.Direction.Cos + plane.Ky * load.Direction.Sin > default(Curvature);

        // The far end has no moment, so what bends it is shrinkage, which may well oppose a light load.
        if (isInPureBending && !Follows(atPeak) && !Follows(atPeak - curvature(member.Beam.Span)))
        {
            throw new NotCoveredException($"The curvature by {model.Name} does not grow with the moment, so it cannot be used.");
        }
    }
}
