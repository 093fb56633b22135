namespace RcPlatform.Methods;

/// <summary>Works an estimate, and then the deformation method on the beam with that area.</summary>
internal sealed class EstimateCheck(DbnEstimator options, string method, Func<EstimatedBeam, Term> equations) : IDesignCheck
{
    public string Name => $"Estimate of the tension bars to DBN V.2.6-98: {method}";

    public void Calculate(Section section, Forces forces, Calculation sheet) =>
        sheet.CheckResistance(Reinforce(section, forces.Mx, sheet), forces, DbnStrength.Equilibrium);

    /// <summary>The beam with the estimated layer as its last bar.</summary>
    /// <exception cref="NotCoveredException">The equations give no area.</exception>
    public Section Reinforce(Section section, Moment moment, Calculation sheet)
    {
        var beam = new EstimatedBeam(section, moment, options, sheet);
        var area = equations(beam).As<Area>();
        return area > 0.mm2
            ? beam.With(area)
            : throw new NotCoveredException(
                $"The formula gives {area.ToString("F0")}: the moment lies too far below the balanced state for this estimate.");
    }
}
