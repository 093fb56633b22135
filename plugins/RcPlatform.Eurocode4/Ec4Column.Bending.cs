using static RcPlatform.Term;

namespace RcPlatform.Methods;

// Compression with bending: 6.7.3.6 and 6.7.3.7.
public sealed partial class Ec4Column
{
    private void CheckBending(
        PreparedColumn column, Forces forces, Term N, AxialResistance axial, (Buckling Y, Buckling Z) buckling, Calculation sheet)
    {
        if (!AlongColumn && (AboutY.LargerMomentAtBottom || AboutZ.LargerMomentAtBottom))
        {
            sheet.Warn("LargerMomentAtBottom is not used: the code's factors put every peak in one section. Set AlongColumn.");
        }

        var frame = ChooseFrame(column, forces, sheet);
        var bendingY = new BendingResistance(axial, frame.CurveY, sheet);
        var y = new ColumnAxis(Axis.Y, AboutY, buckling.Y, frame.AboutY(forces), MomentResistance(bendingY, N, sheet));
        var bendingZ = new BendingResistance(axial, frame.CurveZ, sheet);
        var z = new ColumnAxis(Axis.Z, AboutZ, buckling.Z, frame.AboutZ(forces), MomentResistance(bendingZ, N, sheet));
        var (bowY, bowZ) = AlongColumn ? MomentsAlongColumn.Find(N, y, z, sheet) : MomentFactors.Find(N, y, z, sheet);

        sheet.Heading("Compression and bending");
        var alphaM = sheet.Given("α_M", column.Drawn.Steel.Fy > 355.MPa ? 0.8 : 0.9, "0.9 up to S355, 0.8 above", "6.7.3.6(1)");
        sheet.Criterion("η_M,y", bowY.Greatest / (alphaM * y.Resistance), "bending about y-y", "6.7.3.6(1)");
        sheet.Criterion("η_M,z", bowZ.Greatest / (alphaM * z.Resistance), "bending about z-z", "6.7.3.6(1)");
        Term Sum(DesignMoments moments) => moments.AboutY / y.Resistance + moments.AboutZ / z.Resistance;
        sheet.Criterion("η_bow,y", Sum(bowY), "biaxial bending with the bow about y-y", "6.7.3.7(2)");
        sheet.Criterion("η_bow,z", Sum(bowZ), "biaxial bending with the bow about z-z", "6.7.3.7(2)");
        double Used(DesignMoments moments) =>
            column.General.Utilisation(frame.AsDrawn(N.As<Force>(), moments.AboutY.As<Moment>(), moments.AboutZ.As<Moment>()));
        CheckPlaneSections(Math.Max(Used(bowY), Used(bowZ)), sheet);

        sheet.Show(() => bendingY.Chart().WithPoint("load", bowY.Greatest.As<Moment>() / 1.kNm, forces.N / 1.kN));
        sheet.Show(() => bendingZ.Chart().WithPoint("load", bowZ.Greatest.As<Moment>() / 1.kNm, forces.N / 1.kN));
    }

    private ColumnFrame ChooseFrame(PreparedColumn column, Forces forces, Calculation sheet)
    {
        if (column.IsRound && ArePlanesAlike)
        {
            sheet.Note("A round section takes the resultant moment, so y-y is its axis here.");
            return column.FrameAlong(forces.Direction);
        }

        if (column.IsRound && forces.Mx != default && forces.My != default)
        {
            sheet.Note("The section is round, but its two planes differ, so their moments are added as for any other section.");
        }

        return column.OwnFrame;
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
