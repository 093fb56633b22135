using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>
/// A composite column by the simplified method of EN 1994-1-1, 6.7.3: an encased or partially encased I-section, or a filled
/// tube. The forces are the axial force and the larger first-order end moments. The code's y-y takes Mx, and z-z takes My.
/// </summary>
public sealed class Ec4Column : IDesignCheck
{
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
    public bool AlongColumn { get => field || AboutY.HasTransverseLoad || AboutZ.HasTransverseLoad; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var column = PreparedColumn.Of(section);
        var axial = new AxialResistance(column.Scope.Counted, sheet);
        var Ec = Creep.EffectiveModulus(column.Drawn, PermanentShare, sheet);
        var bucklingY = new Buckling(axial, Axis.Y, LengthOf(AboutY), Ec, sheet);
        var bucklingZ = new Buckling(axial, Axis.Z, LengthOf(AboutZ), Ec, sheet);
        if (!column.Scope.Admits(sheet, axial.SteelShare.Value, Max(bucklingY.Lambda, bucklingZ.Lambda).Value))
        {
            return;
        }

        if (forces.N < 0.kN)
        {
            sheet.NotCovered($"The method is for columns in compression, but N = {forces.N} is tension.");
            return;
        }

        sheet.Heading("Axial compression");
        var N = sheet.Given("N_Ed", forces.N, "axial force");
        sheet.Criterion("η_N,y", N / (bucklingY.Chi * axial.Npl), "buckling about y-y", "6.7.3.5(2)");
        sheet.Criterion("η_N,z", N / (bucklingZ.Chi * axial.Npl), "buckling about z-z", "6.7.3.5(2)");
        var limit = Min(axial.Npl, bucklingY.NcrII, bucklingZ.NcrII);
        if (N >= limit)
        {
            string name = limit < axial.Npl ? "critical force Ncr,II" : "plastic resistance Npl";
            sheet.Fail($"the axial force reaches the {name} = {limit.As<Force>()}");
            return;
        }

        var bendingY = new BendingResistance(axial, column.CurveY, sheet);
        var y = new ColumnAxis(Axis.Y, AboutY, bucklingY, forces.Mx, MomentResistance(bendingY, N, sheet));
        var bendingZ = new BendingResistance(axial, column.CurveZ, sheet);
        var z = new ColumnAxis(Axis.Z, AboutZ, bucklingZ, forces.My, MomentResistance(bendingZ, N, sheet));
        var (bowY, bowZ) = AlongColumn ? MomentsAlongColumn.Find(N, y, z, sheet) : MomentFactors.Find(N, y, z, sheet);

        sheet.Heading("Compression and bending");
        var alphaM = sheet.Given("α_M", column.Drawn.Steel.Fy > 355.MPa ? 0.8 : 0.9, "0.9 up to S355, 0.8 above", "6.7.3.6(1)");
        sheet.Criterion("η_M,y", bowY.Greatest / (alphaM * y.Resistance), "bending about y-y", "6.7.3.6(1)");
        sheet.Criterion("η_M,z", bowZ.Greatest / (alphaM * z.Resistance), "bending about z-z", "6.7.3.6(1)");
        Term Sum(DesignMoments moments) => moments.AboutY / y.Resistance + moments.AboutZ / z.Resistance;
        sheet.Criterion("η_bow,y", Sum(bowY), "biaxial bending with the bow about y-y", "6.7.3.7(2)");
        sheet.Criterion("η_bow,z", Sum(bowZ), "biaxial bending with the bow about z-z", "6.7.3.7(2)");
        CheckPlaneSections(column.General, forces.N, bowY, bowZ, sheet);

        sheet.Show(() => bendingY.Chart().WithPoint("load", bowY.Greatest.As<Moment>() / 1.kNm, forces.N / 1.kN));
        sheet.Show(() => bendingZ.Chart().WithPoint("load", bowZ.Greatest.As<Moment>() / 1.kNm, forces.N / 1.kN));
    }

    /// <summary>This ratio scales N with the moments, while the code's hold N, so only their verdicts compare.</summary>
    private static void CheckPlaneSections(Section section, Force N, DesignMoments bowY, DesignMoments bowZ, Calculation sheet)
    {
        double Used(DesignMoments moments) =>
            section.Utilisation(new Forces(N, moments.AboutY.As<Moment>(), moments.AboutZ.As<Moment>()));
        var general = sheet.Found("η_gen", Math.Max(Used(bowY), Used(bowZ)), "by plane sections; it decides above 1");
        if (general > 1)
        {
            sheet.Criterion("η", general, "the resistance by plane sections, with the materials' strain limits");
        }
    }

    private Length LengthOf(Ec4Plane plane)
    {
        var length = Require.Positive(plane.Length ?? Length, nameof(Length));
        return plane.PointLoads.All(load => load.Height <= length)
            ? length
            : throw new InputException($"A point load lies above the top of the column, which is {length} long in its plane.");
    }

    private Term MomentResistance(BendingResistance bending, Term N, Calculation sheet)
    {
        var axis = bending.Curve.Axis;
        var mu = bending.Mu(N, Curve);
        var allowed = AxialBenefit switch
        {
            Ec4AxialBenefit.None => Min(mu, 1),
            Ec4AxialBenefit.Reduced => Min(mu, bending.Mu(0.8 * N, Curve, isReduced: true)),
            _ => mu,
        };
        var mud = sheet.Let(axis.Tag(sheet, "μ_d"), allowed, Unit.None, "interaction factor", "6.7.3.6(2)");
        return sheet.Let(axis.Tag(sheet, "M_Rd"), mud * bending.Mpl, Unit.kNm, "moment resistance at the axial force");
    }
}
