using System.Runtime.CompilerServices;
using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>9.3.3.1 and 9.6.1: the greatest and the least tension steel of a beam.</summary>
internal static class BeamSteel
{
    private const string Greatest = "the greatest steel: a beam must be tension-controlled";

    private static readonly ConditionalWeakTable<Section, Section> ThreeQuarters = [];

    public static void JudgeGreatest(Calculation sheet, AciSection section, Forces forces)
    {
        var real = forces.WithoutNoise(section.Given);
        if (real.M == default || real.N >= 0.1 * section.MeanFc * section.Given.Gross.Area)
        {
            return;
        }

        // N is held, since on its ray a small compression with a smaller moment would make any beam a column.
        var found = real.N == default
            ? section.Nominal.ResistanceAlong(real)
            : section.Nominal.Resistance(real.N / DesignStrength.GreatestPhi, real.Direction);
        if (found is null || new NominalLimit(found) is not { HasBlock: true } limit)
        {
            return;
        }

        var et = sheet.Found("ε_t,b", limit.TensileStrain, "εt in bending, at this Pu");
        var needed = sheet.Given("ε_ty,b", limit.Steel.YieldStrain, "its yield strain") + DesignStrength.Transition;
        sheet.Rule("η_εt", et > 0 ? needed / et : double.PositiveInfinity, Greatest, "9.3.3.1");
    }

    public static void JudgeLeast(Calculation sheet, MemberBasis basis, Web web, Forces forces, bool isIndeterminate)
    {
        var (member, edition) = (basis.Member, basis.Edition);
        var width = sheet.Named("b_w", web.MeanWidth);
        bool hasFlanges = member.IsFlanged || (member.IsHollow && !member.IsRound);
        if (hasFlanges && !isIndeterminate && web.TensionFaceWidth.Exceeds(web.Width))
        {
            var flange = Min(sheet.Named("b_f", web.TensionFaceWidth), 2 * width);
            width = sheet.Let("b_t", flange, Unit.mm, "a flange in tension, up to twice the web", "9.6.1.2");
        }

        var floor = sheet.Constant(edition.Either(200.psi, 1.4.MPa), edition.StressUnit);
        var stress = Max(edition.Either(3, 0.25) * basis.StrongestRoot, floor);
        var fy = sheet.Named("f_y", Stress.Min(web.Fyk, edition.Either(80.ksi, 550.MPa)));
        var least = sheet.Let("A_s,min", stress * width * sheet.Named("d", web.Depth) / fy, Unit.mm2, "least steel", "9.6.1.2");
        var ratio = least / sheet.Named("A_s", web.TensionSteel);
        if (ratio > 1)
        {
            // The bars are a third more than the need if three quarters of them would do.
            var fewer = ThreeQuarters.GetValue(member.Section, all => AciSection.Scaled(all, concreteShare: 1, steelShare: 0.75));
            double utilisation = DesignStrength.Uncapped(basis.Section, fewer, forces);
            ratio = Min(ratio, sheet.Found("u_3/4", utilisation, "the strength's utilisation with 3/4 of the steel", "9.6.1.3"));
        }

        sheet.Rule("η_As,min", ratio, "the least tension steel", "9.6.1");
    }
}
