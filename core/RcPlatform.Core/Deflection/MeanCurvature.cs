using static RcPlatform.Term;

namespace RcPlatform;

/// <summary>
/// A section's curvature averaged over its cracks: κ = ζ·κII + (1 − ζ)·κI, between the uncracked elastic section (I) and
/// the section with its service laws (II). This is the interpolation of EN 1992-1-1, (7.18) and (7.19).
/// </summary>
internal sealed class MeanCurvature(Section section, LoadDuration duration, bool tensionStiffening)
{
    private readonly Section _service = section.For(duration.ToPurpose());
    private readonly bool _statesStrength = section.Parts.All(part => part.IsSteel || part.Material is IConcrete);

    private bool Stiffens => tensionStiffening && _statesStrength;

    public StrainPlane Under(Forces forces)
    {
        if (!Stiffens)
        {
            return _service.Solve(forces).Plane;
        }

        var uncracked = Uncracked(forces);
        double zeta = CrackedShare(Calculation.Unrecorded(), uncracked).Value;
        var (one, two) = (uncracked.Plane, zeta == 0 ? default : _service.Solve(forces).Plane);
        return new(zeta * two.E0 + (1 - zeta) * one.E0, zeta * two.Kx + (1 - zeta) * one.Kx, zeta * two.Ky + (1 - zeta) * one.Ky);
    }

    /// <summary>Puts the assumptions on a sheet, with the working for one section.</summary>
    public void Explain(Calculation sheet, Forces forces)
    {
        sheet.Note($"Laws: {string.Join("; ", _service.Parts.Select(part => part.Law.Name).Distinct())}.");
        if (!_statesStrength)
        {
            sheet.Warn("The concrete states no tensile strength, so its law is used as it is, with no tension stiffening.");
        }

        if (Stiffens)
        {
            var uncracked = Uncracked(forces);
            sheet.Found("κ_I", uncracked.Plane.K, "curvature of the uncracked elastic section");
            if (CrackedShare(sheet, uncracked).Value == 0)
            {
                return;
            }
        }

        var cracked = _service.Solve(forces);
        sheet.Found("κ_II", cracked.Plane.K, "curvature with the service laws, as at a crack");
        sheet.Found(
            "κ", Under(forces).K, Stiffens ? "mean curvature, ζ·κII + (1 − ζ)·κI in each plane" : "no tension stiffening");
        if (cracked.Bars.Any(bar => bar.HasYielded))
        {
            sheet.Warn("Bars yield under the service load, so part of the deflection is permanent.");
        }
    }

    private SectionState Uncracked(Forces forces) => section.Elastic(cracked: false, duration.ToPurpose()).Solve(forces);

    private Term CrackedShare(Calculation sheet, SectionState uncracked)
    {
        if (!IsElastic(uncracked))
        {
            return sheet.Found("ζ", 1, "a material is past its elastic range, so the service laws apply alone");
        }

        // Cracks form when the load arrives, so the short-term section decides, whatever the duration.
        var atLoading = duration == LoadDuration.ShortTerm ? uncracked : section.Elastic(cracked: false).Solve(uncracked.Forces);
        var ratio = sheet.Found(
            "r", Serviceability.CrackingRatio(atLoading), "uncracked tensile stress over fctm; M/Mcr in pure bending");
        if (ratio <= 1)
        {
            return sheet.Found("ζ", 0, "the section does not crack");
        }

        var beta = duration == LoadDuration.ShortTerm
            ? sheet.Given("β", 1, "short-term load")
            : sheet.Given("β", 0.5, "sustained load");
        return sheet.Let("ζ", 1 - beta / Pow(ratio, 2), Unit.None, "share of the cracked state", "EN 1992-1-1 (7.19)");
    }

    /// <summary>Whether the linear section is a fair model: nothing but concrete in tension has left its first slope.</summary>
    private bool IsElastic(SectionState linear)
    {
        static bool Within(IMaterialLaw law, double strain) =>
            strain >= law.MinStrain && strain <= law.MaxStrain && LawTable.Of(law).YieldRatio(strain) < 1;

        return linear.Bars.Zip(_service.Bars, (state, bar) => Within(bar.Law, state.Strain))
            .Concat(linear.Parts.Zip(_service.Parts, (state, part) => part.IsSteel
                ? Within(part.Law, state.MinStrain) && Within(part.Law, state.MaxStrain)
                : Within(part.Law, Math.Max(state.MaxStrain, 0))))
            .All(within => within);
    }
}
