namespace RcPlatform.Methods;

/// <summary>
/// The paper's second task: bars for a rectangle in skew bending. There is one in each corner, and more of the same size
/// along the two stretched faces. The result passes <see cref="DesignResistanceBiaxial"/>, general model included.
/// </summary>
/// <param name="outline">The rectangle.</param>
/// <param name="concrete">Its concrete.</param>
/// <param name="steel">The bars' class.</param>
/// <param name="axisDistance">The distance from the faces to the bars' centres.</param>
public sealed class BiaxialSizing(Shape outline, IMaterial concrete, IMaterial steel, Length axisDistance)
{
    private readonly Section _plain = Section.Of(outline, concrete);
    private readonly IMaterial _steel = Require.NotNull(steel);
    private readonly Length _axisDistance = Require.Positive(axisDistance);

    /// <summary>The diameters to choose from; by default the usual ones from 12 to 32 mm.</summary>
    public IReadOnlyList<Length> Diameters
    {
        get;
        init => field = Require.NotNull(value, nameof(Diameters)).Count > 0
            ? [.. value.Select(diameter => Require.Positive(diameter, nameof(Diameters)))]
            : throw new InputException("'Diameters' must hold at least one diameter.");
    } = [12.mm, 14.mm, 16.mm, 18.mm, 20.mm, 22.mm, 25.mm, 28.mm, 32.mm];

    /// <summary>The check that the bars must pass. An exponent given there is used for the sizing too.</summary>
    public DesignResistanceBiaxial Check { get; init => field = Require.NotNull(value, nameof(Check)); } = new();

    /// <summary>
    /// The lightest bars that the method finds. The result's <c>Section</c> has them, and its steps hold the sizing, with the
    /// areas <c>A_req,h</c> and <c>A_req,b</c>, and then the check. If no bars will do, it fails and says why.
    /// </summary>
    /// <exception cref="NotCoveredException">The outline or the forces are outside the method's range.</exception>
    public CheckResult Size(Forces forces)
    {
        SkewRectangle.RequireScope(_plain, forces);
        var best = Diameters.Select(diameter => Choose(new CornerLayout(_plain, _steel, diameter, _axisDistance, forces)))
            .OfType<Choice>().MinBy(choice => choice.Layout.Area);
        return new Working(best, Check).Run(best?.Layout.Build() ?? _plain, forces);
    }

    /// <summary>Lowers the exponent until the bars that it calls for allow it, then adds bars until the check passes.</summary>
    private Choice? Choose(CornerLayout corners)
    {
        foreach (double a in Check.Exponent is { } given ? [given] : new double[] { 4, 3, 2, 1 })
        {
            if (!corners.Fits || RequiredBars.For(Calculation.Unrecorded(), corners, a) is not { Fits: true } layout)
            {
                return null;
            }

            if (Check.Exponent is not null || AllowsExponent(layout, a))
            {
                return Strengthen(layout) is { } passing ? new Choice(passing, a) : null;
            }
        }

        return null;
    }

    private bool AllowsExponent(CornerLayout layout, double a) =>
        DesignResistanceBiaxial.ExponentFor(layout.Area / (_plain.Bounds.Width * (_plain.Bounds.Height - _axisDistance))) >= a;

    private CornerLayout? Strengthen(CornerLayout? layout)
    {
        CheckResult Result(CornerLayout bars) => Check.Screen(bars.Build(), bars.Forces);
        while (layout is not null && layout.Area <= DesignResistances.GreatestRatio * _plain.Gross.Area)
        {
            if (Result(layout).Passed)
            {
                return layout;
            }

            layout = layout.Next().MinBy(next => Result(next).Utilisation);
        }

        return null;
    }

    private sealed record Choice(CornerLayout Layout, double Exponent);

    /// <summary>The sizing and then the check of its bars, on one sheet.</summary>
    private sealed class Working(Choice? choice, DesignResistanceBiaxial check) : IDesignCheck
    {
        public string Name => "Bars for skew bending by design resistances";

        public void Calculate(Section section, Forces forces, Calculation sheet)
        {
            if (choice is null)
            {
                sheet.Fail("no bars of these diameters fit and pass within 4 % of the section: enlarge it, or its axis distance");
                return;
            }

            var least = RequiredBars.For(sheet, choice.Layout, choice.Exponent)!;
            sheet.Note($"Chosen: {choice.Layout}.");
            if (choice.Layout.Count > least.Count)
            {
                sheet.Note($"The areas alone call for {least.Count} bars, which fail the check below.");
            }

            check.Calculate(section, forces, sheet);
        }
    }
}
