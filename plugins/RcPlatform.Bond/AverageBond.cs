using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// Kochkarev's average bond stress, which grows linearly with the bar's stress (12). These are test-level stresses,
/// several times the codes' design values. They hold where the cover is at least the bar's diameter.
/// </summary>
public sealed record AverageBond : IBond
{
    internal const double LeastRibIndex = 0.056;
    private const double GreatestRibIndex = 0.12;

    private readonly double? _ribIndex;
    private readonly double _givenEta1;
    private readonly BondLevel _level;

    /// <summary>The law for ribbed bars.</summary>
    /// <param name="ribIndex">Rehm's index fR, from 0.056 to 0.12. For other bars use <see cref="FromEta1"/>.</param>
    /// <param name="level">How far below the mean of the tests the bond strength is taken.</param>
    public AverageBond(double ribIndex, BondLevel level = BondLevel.ThreeDeviations)
    {
        _level = Enum.IsDefined(level) ? level : throw new InputException($"{level} is not a {nameof(BondLevel)}.");
        _ribIndex = Require.Finite(ribIndex) is >= LeastRibIndex and <= GreatestRibIndex
            ? ribIndex
            : throw new NotCoveredException(
                $"The paper gives η1 for a rib index from 0.056 to 0.12, but it is {Notation.Number(ribIndex)}. "
                + "Give η1 from your own tests with AverageBond.FromEta1.");
    }

    private AverageBond(double eta1) => _givenEta1 = eta1;

    /// <inheritdoc/>
    public string Name => "Kochkarev's average bond";

    /// <summary>The bond stress of an unstressed bar over fctm (11).</summary>
    public double Alpha0 { get; init => field = Require.Positive(value, nameof(Alpha0)); } = 0.4;

    /// <summary>The factor η1 for the bar's surface.</summary>
    public double Eta1 => SurfaceFactor(Calculation.Unrecorded()).Value;

    /// <summary>The law for plain bars, or for ribs outside the paper's range, with η1 from the user's tests.</summary>
    public static AverageBond FromEta1(double eta1) => new(eta1: Require.Positive(eta1));

    /// <summary>Rehm's index: the ribs' bearing area over the bar's surface between two ribs.</summary>
    /// <param name="meanHeight">The ribs' height, averaged round the bar. For crescents it is well below the crest.</param>
    /// <param name="spacing">The distance from one rib to the next.</param>
    public static double RibIndex(Length meanHeight, Length spacing) => Require.Positive(meanHeight) / Require.Positive(spacing);

    /// <summary>The average bond stress (12) at a bar stress of either sign, up to fyd.</summary>
    public Stress BondStress(Length diameter, Stress stress, Stress fyd, Stress fctm)
    {
        var sheet = Calculation.Unrecorded();
        var (d, sigma) = PullOut.Inputs(sheet, diameter, stress);
        return stress.Abs() > Require.Positive(fyd) * (1 + 1e-9)
            ? throw new NotCoveredException($"The average bond law ends at fyd = {fyd}, but the stress is {stress.Abs()}.")
            : Tau(sheet, d, sigma, fyd, fctm).As<Stress>();
    }

    /// <summary>The length that anchors a stress of either sign, up to fyd.</summary>
    public Length AnchorageLength(Length diameter, Stress stress, Stress fyd, Stress fctm)
    {
        var tau = BondStress(diameter, stress, fyd, fctm);
        return PullOut.Length(Calculation.Unrecorded(), stress.Abs() / 1.MPa, diameter / 1.mm, tau / 1.MPa).As<Length>();
    }

    /// <summary>The stress that a length anchors; at most fyd.</summary>
    public Stress AnchoredStress(Length diameter, Length length, Stress fyd, Stress fctm)
    {
        if (Require.NotNegative(length) >= AnchorageLength(diameter, fyd, fyd, fctm))
        {
            return fyd;
        }

        // (1) with τ = τ0 + (τm − τ0)·σ/fyd, solved for σ.
        var (least, greatest) = (BondStress(diameter, default, fyd, fctm), BondStress(diameter, fyd, fyd, fctm));
        double surface = 4 * length / diameter;
        return surface * least / (1 - surface * ((greatest - least) / fyd));
    }

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar) => Work(sheet, bar).Tau;

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        var (d, sigma, tau) = Work(sheet, bar);
        return PullOut.Length(sheet, sigma, d, tau);
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Name}, η1 = {Notation.Number(Eta1)}";

    private (Term D, Term Sigma, Term Tau) Work(Calculation sheet, AnchoredBar bar)
    {
        var (d, sigma) = PullOut.Inputs(sheet, bar);
        if (_ribIndex is not null && !bar.Steel.IsRibbed)
        {
            throw new NotCoveredException($"{bar.Steel.Name} is plain and has no rib index. Give η1 with AverageBond.FromEta1.");
        }

        if (bar.Stress.Abs() > bar.Steel.Fyd * (1 + 1e-9))
        {
            sheet.Warn("A bar has hardened beyond fyd, where the average bond law ends. Its bond stress is held at that of fyd.");
        }

        sheet.Show(() => Diagram(bar));
        return (d, sigma, Tau(sheet, d, sigma, bar.Steel.Fyd, bar.Concrete.Fctm));
    }

    private Term Tau(Calculation sheet, Term d, Term sigma, Stress yield, Stress fctm)
    {
        var fyd = sheet.Given("f_yd", yield, "design strength of the bar");
        var fct = sheet.Given("f_ctm", Require.Positive(fctm), "mean tensile strength of the concrete");
        var eta1 = SurfaceFactor(sheet);
        var eta2 = sheet.Let(
            "η_2", Min((sheet.Constant(132.mm) - d) / sheet.Constant(100.mm), 1), Unit.None, "effect of the diameter");
        if (eta2 <= 0)
        {
            throw new NotCoveredException($"The factor η2 gives a bar of {d.As<Length>()} no bond strength.");
        }

        var alpha0 = sheet.Given("α_0", Alpha0, "bond of an unstressed bar over fctm", "(11)");
        var share = sigma > fyd ? Min(sigma / fyd, 1) : sigma / fyd;
        return sheet.Let("τ_m", fct * ((eta1 * eta2 - alpha0) * share + alpha0), Unit.MPa, "average bond stress", "(12)");
    }

    private Term SurfaceFactor(Calculation sheet)
    {
        if (_ribIndex is not { } ribIndex)
        {
            return sheet.Given("η_1", _givenEta1, "effect of the bar's surface");
        }

        var fR = sheet.Given("f_R", ribIndex, "rib index");
        return _level switch
        {
            BondLevel.Mean => sheet.Let("η_1", 5 + 20 * fR, Unit.None, "effect of the ribs: the mean", "(8)"),
            BondLevel.TwoDeviations => sheet.Let("η_1", 2.65 + 20 * fR, Unit.None, "effect of the ribs: two deviations", "(9)"),
            _ => sheet.Let("η_1", 1.5 + 20 * fR, Unit.None, "effect of the ribs: three deviations", "(10)"),
        };
    }

    private Chart Diagram(AnchoredBar bar)
    {
        var fyd = bar.Steel.Fyd;
        (double, double) Point(Stress stress) =>
            (stress / 1.MPa, BondStress(bar.Diameter, Stress.Min(stress, fyd), fyd, bar.Concrete.Fctm) / 1.MPa);
        return new Chart("Average bond stress", "σ (MPa)", "τ (MPa)")
            .WithLine("equation (12)", [Point(default), Point(fyd)])
            .WithPoints("the bar", [Point(bar.Stress.Abs())]);
    }
}
