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
    /// The lightest bars that pass. The result's <c>Section</c> has them, and its steps hold the sizing, with the
    /// areas <c>A_req,h</c> and <c>A_req,b</c>, and then the check. If no bars will do, it fails and says why.
    /// </summary>
    /// <exception cref="NotCoveredException">The outline or the forces are outside the method's range.</exception>
    public CheckResult Size(Forces forces)
    {
        SkewRectangle.RequireScope(_plain, forces);
        if (_plain.Parts[0].Shape.Form is not ShapeForm.Rectangle)
        {
            throw new NotCoveredException("Sizing by design resistances needs a rectangle with its sides along x and y.");
        }

        // The paper's equal shares of (6) suit only moments in proportion to their resistances, so every layout is tried.
        var lightest = Diameters.SelectMany(diameter => new CornerLayout(_plain, _steel, diameter, _axisDistance, forces).All())
            .Where(layout => layout.Area <= DesignResistances.GreatestRatio * _plain.Gross.Area)
            .OrderBy(layout => layout.Weight).ThenBy(layout => layout.Count)
            .FirstOrDefault(layout => Check.Screen(layout.Build(), forces).Passed);
        return new Working(lightest, Check).Run(lightest?.Build() ?? _plain, forces);
    }

    /// <summary>The sizing and then the check of its bars, on one sheet.</summary>
    private sealed class Working(CornerLayout? chosen, DesignResistanceBiaxial check) : IDesignCheck
    {
        public string Name => "Bars for skew bending by design resistances";

        public void Calculate(Section section, Forces forces, Calculation sheet)
        {
            if (chosen is null)
            {
                sheet.Fail("no bars of these diameters fit and pass within 4 % of the section: enlarge it, or its axis distance");
                return;
            }

            var byAreas = RequiredBars.For(sheet, chosen, check.Exponent ?? DesignResistanceBiaxial.ExponentFor(chosen.Ratio));
            sheet.Note($"Chosen: {chosen}.");
            if (byAreas is null || byAreas.Count > chosen.Count)
            {
                sheet.Note("Step 2.3 gives each plane half of the sum (6), and so asks for more than the check below needs.");
            }
            else if (byAreas.Count < chosen.Count)
            {
                sheet.Note($"The areas alone call for {byAreas.Count} bars, which fail the check below.");
            }

            check.Calculate(section, forces, sheet);
        }
    }
}
