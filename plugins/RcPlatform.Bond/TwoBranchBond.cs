namespace RcPlatform.Methods;

/// <summary>
/// The two-branch law (3) through three points of a pull-out test: τ = a1·σ + b1 until the whole length works, then
/// τ = a2·σ. It holds for the bar and the concrete that were tested.
/// </summary>
public sealed class TwoBranchBond : IBond
{
    private readonly PullOutPoint _wholeLength;
    private readonly PullOutPoint _last;

    /// <summary>The law through its three points.</summary>
    /// <param name="initial">The bond stress τ0 of the unstressed bar.</param>
    /// <param name="wholeLength">The reading at which the whole length starts to work.</param>
    /// <param name="last">The last reading, at fyd or at failure.</param>
    public TwoBranchBond(Stress initial, PullOutPoint wholeLength, PullOutPoint last)
    {
        (B1, _wholeLength, _last) = (Require.Positive(initial), wholeLength, last);
        bool rises = wholeLength.BarStress > default(Stress) && last.BarStress > wholeLength.BarStress
            && wholeLength.BondStress >= initial && last.BondStress >= wholeLength.BondStress;
        if (!rises)
        {
            throw new InputException(
                $"The three points of a two-branch law must rise in order, but they are (0, {initial}), "
                + $"({wholeLength.BarStress}, {wholeLength.BondStress}) and ({last.BarStress}, {last.BondStress}).");
        }
    }

    /// <inheritdoc/>
    public string Name => "Kochkarev's two-branch bond";

    /// <summary>The first branch's slope.</summary>
    public double A1 => (_wholeLength.BondStress - B1) / _wholeLength.BarStress;

    /// <summary>The first branch's intercept.</summary>
    public Stress B1 { get; }

    /// <summary>The second branch's slope, from the last point. By (1) it is d/(4l) for the whole length l.</summary>
    public double A2 => _last.BondStress / _last.BarStress;

    /// <summary>The average bond stress at a bar stress of either sign, up to the last reading.</summary>
    public Stress BondStress(Stress stress) => Tau(Calculation.Unrecorded(), Require.Finite(stress).Abs() / 1.MPa).As<Stress>();

    /// <inheritdoc/>
    public Term BondStress(Calculation sheet, AnchoredBar bar) => Tau(sheet, PullOut.Inputs(sheet, bar).Sigma);

    /// <inheritdoc/>
    public Term AnchorageLength(Calculation sheet, AnchoredBar bar)
    {
        var (d, sigma) = PullOut.Inputs(sheet, bar);
        sheet.Show(() => ToChart().WithPoint("the bar", bar.Stress.Abs() / 1.MPa, BondStress(bar.Stress) / 1.MPa));
        return PullOut.Length(sheet, sigma, d, Tau(sheet, sigma));
    }

    /// <summary>The two branches and their three points: the paper's figure 2.</summary>
    public Chart ToChart(string title = "Two-branch bond law")
    {
        static (double, double) Point(Stress sigma, Stress tau) => (sigma / 1.MPa, tau / 1.MPa);
        var start = Point(default, B1);
        var (knee, end) = (Point(_wholeLength.BarStress, _wholeLength.BondStress), Point(_last.BarStress, _last.BondStress));
        return new Chart(title, "σ (MPa)", "τ (MPa)")
            .WithLine("τ = a1·σ + b1", [start, knee])
            .WithLine("τ = a2·σ", [Point(_wholeLength.BarStress, A2 * _wholeLength.BarStress), end])
            .WithPoints("readings", [start, knee, end]);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    private Term Tau(Calculation sheet, Term sigma)
    {
        var stress = sigma.As<Stress>();
        if (stress > _last.BarStress * (1 + 1e-9))
        {
            throw new NotCoveredException(
                $"The two-branch law was measured up to {_last.BarStress}, but the stress is {stress}.");
        }

        sheet.Warn("The two-branch law holds only for the bar and the concrete that were tested.");
        var tau = stress <= _wholeLength.BarStress
            ? sheet.Given("a_1", A1, "slope of the first branch") * sigma + sheet.Given("b_1", B1, "its intercept")
            : sheet.Given("a_2", A2, "slope of the second branch") * sigma;
        return sheet.Let("τ_m", tau, Unit.MPa, "average bond stress", "(3)");
    }
}
