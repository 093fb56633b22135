namespace RcPlatform.Methods;

/// <summary>Steps 4 to 7 of the paper's procedure, for one concrete and one set of compression bars.</summary>
/// <param name="rules">The rules for the tension bars, at the stretched face.</param>
/// <param name="prestress">Their prestress, if they are tendons.</param>
/// <param name="tolerance">The share by which the resistance may exceed the moment.</param>
/// <param name="load">The moment.</param>
internal sealed class BarRounds(BeamSizing rules, Stress prestress, double tolerance, Forces load)
{
    private static readonly Length AssumedDiameter = 25.mm;

    /// <param name="beam">The beam with all but its tension bars.</param>
    /// <param name="changes">What step 3 changed, in words.</param>
    /// <param name="hasCompressionBars">Whether it added compression bars, so that equation (14) gives the estimate.</param>
    public DbnDesign Run(Section beam, string changes, bool hasCompressionBars)
    {
        var estimator = new DbnEstimator((IReinforcement)rules.Steel, rules.Cover + AssumedDiameter / 2)
        {
            CountsCompressionBars = hasCompressionBars && !beam.Bars.Any(bar => IsStretched(beam, bar)),
            Prestress = prestress,
        };
        var estimate = estimator.AnyDiagram(beam, load.Mx);
        var existing = beam.Bars.Where(bar => IsStretched(beam, bar)).Sum(bar => bar.Area);
        var area = (estimate.Found || !hasCompressionBars ? estimate.Area : default) - existing;
        var all = rules.Choices(beam).ToList();
        var (choices, trials) = (all.ToList(), new List<DbnTrial>());
        DbnTrial Trial(BarChoice bars) =>
            trials.Find(trial => trial.Bars == bars) ?? new DbnTrial(bars, Build(beam, bars), load, changes);

        while (choices.Count > 0)
        {
            var trial = Trial(choices.Find(choice => choice.Area >= area) ?? choices[^1]);
            trials.Add(trial);
            double ratio = trial.Resistance / load.M;
            if (ratio >= 1 && ratio <= 1 + tolerance)
            {
                return new DbnDesign(estimate, load, trials, trial, remark: "");
            }

            area = (existing + trial.Bars.Area) / ratio - existing;
            choices.RemoveAll(choice => ratio < 1 ? choice.Area <= trial.Bars.Area : choice.Area >= trial.Bars.Area);
        }

        // Real bars come in steps, which may be wider than the tolerance. The lightest that pass then stand.
        if (all.Select(Trial).FirstOrDefault(trial => trial.Resistance >= load.M) is not { } lightest)
        {
            return new DbnDesign(
                estimate, load, trials, chosen: null,
                $"None of the {all.Count} choices of bars resists {load.M}. Enlarge the beam, "
                + $"or set {nameof(DbnProcedure.HigherClasses)} or {nameof(DbnProcedure.CompressionBars)}.");
        }

        return new DbnDesign(estimate, load, [.. trials.Union([lightest])], lightest, "; no lighter bars pass");
    }

    private bool IsStretched(Section beam, Bar bar) => bar.Y < beam.Gross.CentroidY == load.Mx > default(Moment);

    private Section Build(Section beam, BarChoice bars) => prestress == default
        ? bars.Section
        : bars.Section.Bars.Skip(beam.Bars.Count).Aggregate(
            beam, (sum, bar) => sum.WithTendons(bar.Material, Bars.At(bar.X, bar.Y, bar.Diameter!.Value), prestress));
}
