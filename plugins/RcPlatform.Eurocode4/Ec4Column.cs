using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// A composite column by the simplified method of EN 1994-1-1, 6.7.3: an encased or partially encased I-section, or a filled
/// tube. The forces are the axial force and the larger first-order end moments. With a vertical web, y-y takes Mx.
/// </summary>
public sealed partial class Ec4Column : IDesignCheck
{
    // The code's rule jumps from χ to the second-order check at any moment. An eccentricity below this is an analysis's noise.
    private static readonly Length NoEccentricity = 0.1.mm;

    /// <inheritdoc/>
    public string Name => "Composite column to EN 1994-1-1";

    bool IDesignCheck.AlwaysDeductsBars => true;

    /// <summary>The length between the pinned ends.</summary>
    public required Length Length { get; init => field = Require.Positive(value, nameof(Length)); }

    /// <summary>NG/N, the permanent share of the axial force; by default all of it.</summary>
    public double PermanentShare { get; init => field = Require.Between(value, 0, 1, nameof(PermanentShare)); } = 1;

    /// <summary>The conditions for creep, or your own coefficient.</summary>
    public Ec4Creep Creep { get; init => field = Require.NotNull(value, nameof(Creep)); } = new();

    /// <summary>The length and loads for bending about y-y, with Mx.</summary>
    public Ec4Plane AboutY { get; init => field = Require.NotNull(value, nameof(AboutY)); } = new();

    /// <summary>The length and loads for bending about z-z, with My.</summary>
    public Ec4Plane AboutZ { get; init => field = Require.NotNull(value, nameof(AboutZ)); } = new();

    /// <summary>The interaction curve; by default the paper's, capped by the exact one.</summary>
    public Ec4Curve Curve { get; init => field = Require.Defined(value, nameof(Curve)); }

    /// <summary>Whether μd may exceed 1; by default it may not.</summary>
    public Ec4AxialBenefit AxialBenefit { get; init => field = Require.Defined(value, nameof(AxialBenefit)); }

    /// <summary>Whether moment diagrams are added along the column, in place of factors. A transverse load implies it.</summary>
    public bool AlongColumn { get => field || HasTransverseLoad; init; }

    private bool ArePlanesAlike =>
        (AboutY.Length ?? Length, AboutY.EndMomentRatio) == (AboutZ.Length ?? Length, AboutZ.EndMomentRatio)
        && (!AlongColumn || AboutY.LargerMomentAtBottom == AboutZ.LargerMomentAtBottom)
        && !HasTransverseLoad;

    private bool HasTransverseLoad => AboutY.HasTransverseLoad || AboutZ.HasTransverseLoad;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var column = PreparedColumn.Of(section);
        if (column.OtherCodes.Length > 0)
        {
            sheet.WarnOfMixedCodes("column's resistance", "EN 1994-1-1", column.OtherCodes);
        }

        if (column.Drawn.Up != default)
        {
            NoteOwnAxes(column.Drawn.Up, sheet);
        }

        var axial = new AxialResistance(column.Scope.Counted, sheet);
        var Ec = Creep.EffectiveModulus(column.Drawn, PermanentShare, sheet);
        var bucklingY = new Buckling(axial, Axis.Y, LengthOf(AboutY), Ec, sheet);
        var bucklingZ = new Buckling(axial, Axis.Z, LengthOf(AboutZ), Ec, sheet);
        if (!column.Scope.Admits(sheet, axial.SteelShare.Value, Max(bucklingY.Lambda, bucklingZ.Lambda).Value))
        {
            return;
        }

        var significant = forces.WithoutNoise(section);
        if (significant.N < 0.kN)
        {
            sheet.NotCovered($"The method is for columns in compression, but N = {forces.N} is tension.");
            return;
        }

        sheet.Heading("Axial compression");
        var N = sheet.Given("N_Ed", Force.Max(forces.N, default), "axial force");
        sheet.Criterion("η_N,y", N / (bucklingY.Chi * axial.Npl), "buckling about y-y", "6.7.3.5(2)");
        sheet.Criterion("η_N,z", N / (bucklingZ.Chi * axial.Npl), "buckling about z-z", "6.7.3.5(2)");
        var limit = Min(axial.Npl, bucklingY.NcrII, bucklingZ.NcrII);
        if (N >= limit)
        {
            string name = limit < axial.Npl ? "critical force Ncr,II" : "plastic resistance Npl";
            sheet.Fail($"the axial force reaches the {name} = {limit.As<Force>()}");
            return;
        }

        if (significant.M <= NoEccentricity * significant.N && !HasTransverseLoad)
        {
            sheet.Note(
                "With no moment, χ·Npl decides, and the options for bending are not used. "
                + $"From an eccentricity of {NoEccentricity} the second-order check applies, which can ask for much more.",
                "6.7.3.5");
            CheckPlaneSections(column.General.Utilisation(new Forces(N.As<Force>())), sheet);
            return;
        }

        CheckBending(column, forces, N, axial, (bucklingY, bucklingZ), sheet);
    }

    /// <summary>This ratio scales N with the moments, while the code's hold N, so only their verdicts compare.</summary>
    private static void CheckPlaneSections(double utilisation, Calculation sheet)
    {
        var general = sheet.Found("η_gen", utilisation, "by plane sections; it decides above 1");
        if (general > 1)
        {
            sheet.Criterion("η", general, "the resistance by plane sections, with the materials' strain limits");
        }
    }

    private void NoteOwnAxes(Angle up, Calculation sheet)
    {
        sheet.Note($"The section's own axes are turned: y-y takes the moment in the direction {up}.");
        if (!ArePlanesAlike)
        {
            sheet.Warn($"The section is drawn turned. AboutY holds for its own y-y, which takes the moment at {up}, not Mx.");
        }
    }

    private Length LengthOf(Ec4Plane plane)
    {
        var length = Require.Positive(plane.Length ?? Length, nameof(Length));
        return plane.PointLoads.All(load => load.Height <= length)
            ? length
            : throw new InputException($"A point load lies above the top of the column, which is {length} long in its plane.");
    }
}
