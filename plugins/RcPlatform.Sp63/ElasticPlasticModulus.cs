namespace RcPlatform.Methods;

/// <summary>The cracking moment from the elastic-plastic section modulus: 8.2.11 to 8.2.13, the paper's (1) to (8).</summary>
internal static class ElasticPlasticModulus
{
    /// <summary>A moment within this many radians of an axis is about that axis: the rest is the noise of an analysis.</summary>
    private const double OnAxis = 1e-3;

    public static Onset Find(Section section, Forces forces, double? factor, bool mayTilt, Calculation sheet)
    {
        var transformed = TransformedSection.Of(section, mayTilt);
        var direction = forces.M == default ? ConcreteOutline.Of(section).AxisNearest(default) : forces.Direction;
        if (!mayTilt && transformed.Tilts(direction))
        {
            sheet.Warn("The section is unsymmetrical, so its neutral axis tilts. Only the deformation model counts that.");
        }

        var side = transformed.Side(direction);
        var fibre = side.FirstToCrack(forces.N, factor);

        sheet.Heading("Cracking by the elastic-plastic modulus");
        var N = sheet.Given("N", forces.N, "axial force, compression positive");
        var Rbt = sheet.Given("R_bt,ser", fibre.Concrete.RbtSer, $"tensile strength of {fibre.Concrete.Name}");
        ListModularRatios(section, fibre.Concrete, sheet);
        var Ared = sheet.Found("A_red", fibre.Area, "transformed area, A + α·As", "(8)", Unit.cm2);
        var Ired = sheet.Found("I_red", fibre.SecondMoment, "its second moment, I + α·Is", "(5)");
        var yt = sheet.Found("y_t", fibre.Distance, "from its centroid to the tension fibre", "(7)");
        var Wred = sheet.Let("W_red", Ired / yt, Unit.cm3, "elastic modulus", "(4)");
        var gamma = sheet.Given("γ", factor ?? side.Factor, "1.3 for a rectangle or a T with its flange compressed", "8.2.11");
        var Wpl = sheet.Let("W_pl", gamma * Wred, Unit.cm3, "elastic-plastic modulus", "(3)");

        var resisted = Rbt * Wpl;
        var tensionLimit = Rbt;
        if (forces.N != default)
        {
            var ex = sheet.Let("e_x", Wred / Ared, Unit.mm, "from the transformed centroid to the kern point", "8.2.12");
            var e0 = sheet.Found("e_0", fibre.Shift, "from the outline's centroid, where N acts, to the transformed one");
            resisted += N * (ex + e0);
        }

        if (transformed.IsPrestressed)
        {
            resisted += sheet.Found("σ_bp", fibre.Prestress, "stress at the tension fibre from the prestress") * Wred;
            tensionLimit += sheet.Found("σ_bp,0", fibre.CentralPrestress, "and at the transformed centroid");
        }

        var Mcrc = sheet.Let("M_crc", resisted, Unit.kNm, "cracking moment", "(1), 8.2.11");
        if (forces.N < 0.kN)
        {
            var Ncrc = sheet.Let("N_crc", -Ared * tensionLimit, Unit.kN, "cracking force in axial tension", "8.2.13");
            if (Ncrc < 0 && (N < Ncrc || (forces.M == default && Mcrc > 0 && !transformed.CracksOtherFace(forces, factor))))
            {
                return Onset.Tie(forces, N / Ncrc, transformed.Under(new Forces(Ncrc.As<Force>())));
            }
        }

        if (Mcrc <= 0)
        {
            return Onset.Failure(Onset.CracksAlone, transformed.Under(new Forces(forces.N)));
        }

        var moment = Mcrc.As<Moment>();
        var state = transformed.Under(new Forces(forces.N, moment * direction.Cos, moment * direction.Sin));
        var M = sheet.Given("M", forces.M, "moment in service");
        return M <= Mcrc && transformed.CracksOtherFace(forces, factor)
            ? Onset.OtherFace
            : new Onset(M / Mcrc, "cracking by the elastic-plastic modulus", state);
    }

    /// <summary>Whether the moment is about none of the section's own axes.</summary>
    public static bool IsSkew(Section section, Forces forces) => forces.M != default
        && Math.Abs((forces.Direction - ConcreteOutline.Of(section).AxisNearest(forces.Direction)).Radians) > OnAxis;

    private static void ListModularRatios(Section section, Sp63Concrete concrete, Calculation sheet)
    {
        if (!sheet.IsRecording)
        {
            return;
        }

        var Eb = sheet.Given("E_b", concrete.Eb, "its initial modulus");
        foreach (var bar in section.Elastic(cracked: false).Bars.DistinctBy(bar => bar.Material))
        {
            var Es = sheet.Given("E_s", bar.Law.TangentAt(0), $"modulus of {bar.Material.Name}");
            sheet.Let("α", Es / Eb, Unit.None, "modular ratio", "(6)");
        }
    }
}
