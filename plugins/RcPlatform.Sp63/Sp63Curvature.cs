namespace RcPlatform.Methods;

/// <summary>
/// The curvature of SP 63.13330, 8.2.23 to 8.2.30. It is found where the moment is greatest and follows the moment elsewhere,
/// which gives the code's f = S·l²·(1/r)max. An <see cref="Sp63Concrete"/> supplies it.
/// </summary>
public sealed record Sp63Curvature : ICurvatureModel
{
    /// <summary>The least l/h of a simple span at which shear deformation may be left out. A cantilever is half a span.</summary>
    private const double SlenderSpan = 10;

    /// <summary>A moment that departs from the direction of the greatest by less than this share of it is parallel.</summary>
    private const double Parallel = 1e-9;

    /// <inheritdoc/>
    public string Name => "SP 63.13330";

    CurvatureOptions ICurvatureModel.Options =>
        CurvatureOptions.TensionStiffening | CurvatureOptions.CrackedBy | CurvatureOptions.LongTermShare;

    /// <inheritdoc/>
    public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member)
    {
        var (peak, unbent) = (member.PeakForces, new Forces(member.N));
        var earlier = member.CrackedBy is { } first ? first.PeakForces with { N = member.N } : peak;
        WarnOfShear(sheet, member);

        var atPeak = SectionCurvature.Under(sheet, member, peak, earlier);
        sheet.Note("Elsewhere the curvature follows the moment, as in f = S·l²·(1/r)max. The code adds no shrinkage.", "8.2.31");
        StrainPlane Under(Forces forces) => SectionCurvature.Under(Calculation.Unrecorded(), member, forces, forces);

        // N and prestress bend the member where it has no moment.
        var atRest = member.N == default && !member.Section.HasInitialStrain() ? default : Under(unbent);

        // Where they crack the other face, the load closes those cracks. What they add is worked at each section, since
        // spreading it along the span would overstate the camber.
        bool closesCracks = atRest != default && OfOtherFace(member, unbent, atRest) != default;
        var (from, to) = closesCracks
            ? (atRest - OfOtherFace(member, unbent, atRest), atPeak - OfOtherFace(member, peak, atPeak))
            : (atRest, atPeak);
        return position =>
        {
            var forces = member.ForcesAt(position);
            double share = peak.M == default ? 0 : Math.Max(0, forces.M / peak.M * (forces.Direction - peak.Direction).Cos);
            var inLine = unbent + share * (peak - unbent);
            var curvature = BoundingStates.Between(from, to, share);
            if (closesCracks)
            {
                curvature += OfOtherFace(member, inLine, Under(inLine));
            }

            // What a load from another side adds is worked at each section.
            return (forces - inLine).M > Parallel * peak.M ? curvature + Under(forces) - Under(inLine) : curvature;
        };
    }

    /// <summary>The part of a curvature that comes from cracks on the face that the load compresses.</summary>
    private static StrainPlane OfOtherFace(BentMember member, Forces forces, StrainPlane curvature)
    {
        var (added, load) = (curvature - SectionCurvature.WithoutCracks(member, forces), member.PeakForces);
        var withTheLoad = added.Kx * load.Direction.Cos + added.Ky * load.Direction.Sin;
        return load.M != default && withTheLoad < default(Curvature) ? added : default;
    }

    private static void WarnOfShear(Calculation sheet, BentMember member)
    {
        var axis = ConcreteOutline.Of(member.Section).AxisNearest(member.PeakForces.Direction);
        var extents = member.Section.Parts.Select(part => part.Shape.Extent(axis)).ToArray();
        var depth = extents.Max(extent => extent.Max) - extents.Min(extent => extent.Min);
        double slenderness = (member.Beam.IsCantilever ? 2 : 1) * member.Beam.Span / depth;
        if (Math.Round(slenderness, 6) < SlenderSpan)
        {
            sheet.Warn("The span is less than ten times the depth, so SP 63 asks for shear deformation. It is not included.");
        }
    }
}
