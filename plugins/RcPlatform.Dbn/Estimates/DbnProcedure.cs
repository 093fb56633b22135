namespace RcPlatform.Methods;

/// <summary>
/// The paper's way from a moment to real tension bars: estimate the area, choose bars, run the deformation method at their
/// true depths, and repeat until the resistance is above the moment by no more than 5 %. Where the compressed zone is then
/// too deep, step 3 takes a higher class or compression bars, as far as you allow them.
/// </summary>
/// <param name="rules">The steel and the detailing rules. Bars go at the stretched face, whatever its <c>Faces</c>.</param>
public sealed class DbnProcedure(BeamSizing rules)
{
    private readonly BeamSizing _rules = Require.NotNull(rules).Steel is IReinforcement
        ? rules
        : throw new InputException($"The procedure needs bars that state their strength, but {rules.Steel.Name} does not.");

    /// <summary>The share by which the resistance may exceed the moment: 0.05 by default.</summary>
    public double Tolerance { get; init => field = Require.Between(value, 0, 1, nameof(Tolerance)); } = 0.05;

    /// <summary>For tendons: their stress after losses, as in <see cref="Section.WithTendons"/>.</summary>
    public Stress Prestress { get; init => field = Require.NotNegative(value, nameof(Prestress)); }

    /// <summary>The concretes that step 3 may take in place of the beam's, in order; none by default.</summary>
    public IReadOnlyList<DbnConcrete> HigherClasses
    {
        get;
        init => field = [.. Require.NotNull(value, nameof(HigherClasses))];
    } = [];

    /// <summary>The rules for a row of compression bars that step 3 may add if no class will do; by default none.</summary>
    public BeamSizing? CompressionBars { get; init; }

    /// <summary>Chooses tension bars for a rectangular beam. Bars that it already has are kept.</summary>
    /// <exception cref="NotCoveredException">The estimate does not cover the beam, or the moment is zero.</exception>
    public DbnDesign ChooseBars(Section beam, Moment moment)
    {
        var (stretched, compressed) =
            moment > default(Moment) ? (BeamFaces.Bottom, BeamFaces.Top) : (BeamFaces.Top, BeamFaces.Bottom);
        var rounds = new BarRounds(_rules with { Faces = stretched }, Prestress, Tolerance, new Forces(Mx: moment));
        var asGiven = rounds.Run(Require.NotNull(beam), changes: "", hasCompressionBars: false);
        var remedies = Remedies(beam, compressed).Select(remedy => rounds.Run(remedy.Beam, remedy.Words, remedy.AddsBars));
        return remedies.Prepend(asGiven).FirstOrDefault(design => design.Found && !design.IsZoneTooDeep, asGiven);
    }

    private static Section WithConcrete(Section beam, DbnConcrete concrete)
    {
        var copy = beam.Bars.Aggregate(Section.Of(beam.Parts[0].Shape, concrete), (sum, bar) => sum.WithBars(
            bar.Material,
            bar.Diameter is { } diameter ? Bars.At(bar.X, bar.Y, diameter) : Bars.At(bar.X, bar.Y, bar.Area), bar.InitialStrain));
        copy = beam.Links is { } links ? copy.WithLinks(links.Material, links.Layout) : copy;
        return beam.DeductsBars ? copy.DeductingBars() : copy;
    }

    /// <summary>Step 3: each higher class, and then compression bars, lightest first, from the beam's own class up.</summary>
    private IEnumerable<(Section Beam, string Words, bool AddsBars)> Remedies(Section beam, BeamFaces compressed)
    {
        (Section Beam, string Words)[] stronger =
            [.. HigherClasses.Select(concrete => (WithConcrete(beam, concrete), $" in {concrete.Name}"))];
        foreach (var (section, words) in stronger)
        {
            yield return (section, words, false);
        }

        foreach (var (section, words) in stronger.Prepend((beam, "")))
        {
            var choices = CompressionBars is { } allowed
                ? (allowed with { Faces = compressed, MaxLayers = 1 }).Choices(section)
                : [];
            foreach (var choice in choices.Where(choice => choice.Area > default(Area)))
            {
                yield return (choice.Section, $" and {choice}{words}", true);
            }
        }
    }
}
