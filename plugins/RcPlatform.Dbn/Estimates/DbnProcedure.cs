namespace RcPlatform.Methods;

/// <summary>
/// The paper's way from a moment to real tension bars: estimate the area, choose bars, run the deformation method at their
/// true depths, and repeat until the resistance is above the moment by no more than 5 %.
/// </summary>
/// <param name="rules">The steel and the detailing rules. Bars go at the stretched face, whatever its <c>Faces</c>.</param>
public sealed class DbnProcedure(BeamSizing rules)
{
    private static readonly Length AssumedDiameter = 25.mm;

    private readonly BeamSizing _rules = Require.NotNull(rules).Steel is IReinforcement
        ? rules
        : throw new InputException($"The procedure needs bars that state their strength, but {rules.Steel.Name} does not.");

    /// <summary>The share by which the resistance may exceed the moment: 0.05 by default.</summary>
    public double Tolerance { get; init => field = Require.Between(value, 0, 1, nameof(Tolerance)); } = 0.05;

    /// <summary>Chooses tension bars for a rectangular beam. Bars that it already has are kept.</summary>
    /// <exception cref="NotCoveredException">The estimate does not cover the beam, or the moment is zero.</exception>
    public DbnDesign ChooseBars(Section beam, Moment moment)
    {
        var estimator = new DbnEstimator((IReinforcement)_rules.Steel, _rules.Cover + AssumedDiameter / 2)
        {
            CountsCompressionBars = false,
        };
        var estimate = estimator.AnyDiagram(beam, moment);
        var existing = beam.Bars.Where(bar => bar.Y < beam.Gross.CentroidY == moment > default(Moment)).Sum(bar => bar.Area);
        var (area, load) = (estimate.Area - existing, new Forces(Mx: moment));
        var face = _rules with { Faces = moment > default(Moment) ? BeamFaces.Bottom : BeamFaces.Top };
        var choices = face.Choices(beam).ToList();
        var trials = new List<DbnTrial>();
        DbnTrial Try(BarChoice bars)
        {
            trials.Add(new DbnTrial(bars, load.M / new DbnStrength().Screen(bars.Section, load).Utilisation));
            return trials[^1];
        }

        while (choices.Count > 0)
        {
            var trial = Try(choices.Find(choice => choice.Area >= area) ?? choices[^1]);
            double ratio = trial.Resistance / load.M;
            if (ratio >= 1 && ratio <= 1 + Tolerance)
            {
                return new DbnDesign(estimate, load, trials, trial, remark: "");
            }

            area = (existing + trial.Bars.Area) / ratio - existing;
            choices.RemoveAll(choice => ratio < 1 ? choice.Area <= trial.Bars.Area : choice.Area >= trial.Bars.Area);
        }

        // Real bars come in steps, which may be wider than the tolerance. The lightest that pass then stand.
        var lightest = face.Lightest(beam, new DbnStrength(), load);
        if (!lightest.Found)
        {
            return new DbnDesign(estimate, load, trials, chosen: null, lightest.ToString());
        }

        var chosen = trials.Find(trial => trial.Bars.ToString() == lightest.Choice.ToString()) ?? Try(lightest.Choice);
        return new DbnDesign(estimate, load, trials, chosen, "; no lighter bars pass");
    }
}
