namespace RcPlatform.Methods;

/// <summary>A beam in the paper's symbols. Depths run from the compressed face, and every value is positive.</summary>
internal sealed class EstimatedBeam
{
    private readonly Section _section;
    private readonly int _up;

    public EstimatedBeam(Section section, Moment moment, DbnEstimator options, Calculation sheet)
    {
        if (section.Parts is not [{ Shape.Form: ShapeForm.Rectangle outline, Material: DbnConcrete concrete, InitialStrain: 0 }])
        {
            throw new NotCoveredException($"The estimates cover one rectangle of a DBN concrete, but this is {section}.");
        }

        if (moment == default)
        {
            throw new NotCoveredException("The estimates need a moment, and it is zero.");
        }

        if (options.AxisDistance >= outline.Height)
        {
            throw new InputException($"'axisDistance' ({options.AxisDistance}) must be less than the height ({outline.Height}).");
        }

        if (options.Prestress >= options.Steel.Fyd)
        {
            throw new InputException(
                $"'Prestress' ({options.Prestress}) must be less than the design strength ({options.Steel.Fyd}).");
        }

        if (section.GivenLaws is [var (material, _), ..])
        {
            throw new NotCoveredException($"The estimates work from the values of {material.Name}, not from a law of WithLaws.");
        }

        (_section, _up) = (section.ForStrength(), moment > default(Moment) ? 1 : -1);
        (Sheet, Options, Concrete) = (sheet, options, concrete);
        M = sheet.Given("M", moment.Abs(), "design moment");
        b = sheet.Given("b", outline.Width, "width");
        d = sheet.Given("d", outline.Height - options.AxisDistance, "effective depth");
        fcd = sheet.Given("f_cd", concrete.Fcd, $"design strength of {concrete.Name}");
        εcu1 = sheet.Given("ε_cu1", concrete.Law(Purpose.Ultimate).MaxStrain, "its strain limit", unit: Unit.Permille);
        fyd = sheet.Given("f_yd", options.Steel.Fyd, $"design strength of {options.Steel.Name}");
        Es = sheet.Given("E_s", options.Steel.Es, "its modulus", unit: Unit.GPa);
    }

    public Calculation Sheet { get; }

    public DbnEstimator Options { get; }

    public DbnConcrete Concrete { get; }

    public Term M { get; }

    public Term b { get; }

    public Term d { get; }

    public Term fcd { get; }

    public Term εcu1 { get; }

    public Term fyd { get; }

    public Term Es { get; }

    /// <summary>The beam with a tension layer of this area.</summary>
    public Section With(Area area)
    {
        var level = _section.Gross.CentroidY + _up * (Options.AxisDistance - _section.Bounds.Height / 2);
        double prestrain = Options.Prestress / Options.Steel.Es;
        return _section.WithBars(Options.Steel, Bars.At(_section.Gross.CentroidX, level, area), -prestrain);
    }

    public Moment ResistanceWith(Area area) =>
        With(area).Resistance(default, _up > 0 ? 0.deg : 180.deg)?.State.Forces.M ?? default;

    /// <summary>
    /// The force As1·fyd1 of the compression bars and its depth z1, for a neutral axis at depth x; null if none count.
    /// A bar that does not yield there is taken with the stress that it has.
    /// </summary>
    public (Term Force, Term z1)? CompressionBars(Term x)
    {
        if (!Options.CountsCompressionBars || _section.Bars.Count == 0)
        {
            return null;
        }

        (Area area, Force force, Moment moment) = (default, default, default);
        foreach (var bar in _section.Bars)
        {
            var depth = _section.Bounds.Height / 2 - _up * (bar.Y - _section.Gross.CentroidY);
            double strain = εcu1.Value * (1 - depth / x.As<Length>()) + bar.InitialStrain;
            if (strain <= 0)
            {
                throw new NotCoveredException($"The estimates cover one tension layer, but the {bar} is in tension too.");
            }

            var share = bar.Law.StressAt(strain) * bar.Area;
            (area, force, moment) = (area + bar.Area, force + share, moment + share * depth);
        }

        return force == default ? null : (
            Sheet.Given("A_s1", area, "compression bars")
                * Sheet.Found("f_yd1", force / area, "their stress in the balanced state"),
            Sheet.Given("z_1", moment / force, "their depth"));
    }
}
