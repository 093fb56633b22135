namespace RcPlatform.Methods;

/// <summary>The options that <see cref="AciBeam"/> and <see cref="AciColumn"/> share.</summary>
public abstract record AciMember : AciShearOptions
{
    private protected AciMember()
    {
    }

    /// <summary>The greatest size of the aggregate, for the gaps between bars: 0.75 in, or 19 mm, unless it is given.</summary>
    public Length? AggregateSize
    {
        get;
        init => field = value is { } size ? Require.Positive(size, nameof(AggregateSize)) : null;
    }

    /// <summary>The strength with the torsion's tension, and then the rules that beams and columns share.</summary>
    /// <param name="sheet">The check's sheet.</param>
    /// <param name="shear">The shear check, which has been worked.</param>
    /// <param name="design">The forces of the strength check; null if the member buckles.</param>
    /// <param name="isColumn">Whether the bars need a column's gaps.</param>
    private protected void AfterShear(Calculation sheet, ShearCheck shear, Forces? design, bool isColumn)
    {
        if (shear.Torsion is { } twisted && design is { } bending)
        {
            var ratio = twisted.StrengthBeside(sheet, bending, twisted.BarsNeeded);
            sheet.Criterion("η_M,T", ratio, "the strength, with the bars that torsion needs", "9.5.4.3");
        }

        sheet.Begin("Detailing");
        sheet.Heading("Detailing");
        BarGaps.Judge(sheet, shear.Basis, AggregateSize, isColumn);
        if (shear.Torsion is { } torsion)
        {
            TorsionDetailing.Judge(sheet, shear, torsion, design);
        }

        sheet.LeavesOut("seismic rules, deflection, cover, development, laps and fire");
    }
}
