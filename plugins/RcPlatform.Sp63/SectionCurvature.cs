using static RcPlatform.Term;

namespace RcPlatform.Methods;

/// <summary>The curvature 1/r of one section: (8.140) if it has no cracks, and (8.141) if it has.</summary>
internal sealed class SectionCurvature(Calculation sheet, BentMember member, FirstCrack first, bool isCracked)
{
    /// <summary>A strain far beyond any in service, at which a bar's straight line may end.</summary>
    private const double FarStrain = 0.1;

    private Section Section => member.Section;

    /// <summary>
    /// The curvature under some forces, in a section that they or the <paramref name="earlier"/> ones may crack.
    /// </summary>
    public static StrainPlane Under(Calculation sheet, BentMember member, Forces forces, Forces earlier)
    {
        var section = member.Section;
        var first = FirstCrack.Of(section, forces, given: null, sheet);
        bool isCracked = first.Cracks || !member.TensionStiffening
            || (earlier != forces && FirstCrack.Of(section, earlier, given: null, Calculation.Unrecorded()).Cracks);
        if (isCracked)
        {
            // The linear sections below carry any load, so the service laws say whether the real one does.
            sheet.WarnOfYield(new BoundingStates(section, LoadDuration.ShortTerm).Cracked(forces));
        }
        else if (member is { Duration: LoadDuration.LongTerm, CrackedBy: null, LongTermShare: 1 })
        {
            sheet.Warn("This load does not crack the member, but the full load may: give it as CrackedBy, or use LongTermShare.");
        }

        sheet.Heading($"Curvature at the greatest moment, {(isCracked ? "with" : "without")} cracks");
        return new SectionCurvature(sheet, member, first, isCracked).Total(forces);
    }

    /// <summary>The curvature that some forces would give if the section did not crack.</summary>
    public static StrainPlane WithoutCracks(BentMember member, Forces forces) =>
        new SectionCurvature(Calculation.Unrecorded(), member, new FirstCrack(Cracks: false, Before: null), isCracked: false)
            .Total(forces);

    private static MaterialLaw Stiffened(Stress modulus, double prestrain, double psi)
    {
        var prestress = prestrain * modulus;
        (double, Stress)[] kink = prestrain < 0 ? [(prestrain, prestress)] : [];
        var stretched = (prestrain - FarStrain, prestress - FarStrain * modulus / psi);
        return Laws.PiecewiseLinear([stretched, .. kink, (0, default), (FarStrain, FarStrain * modulus)]);
    }

    /// <summary>Whether a plane bends further than another, in its own direction.</summary>
    private static bool BendsMore(StrainPlane plane, StrainPlane other)
    {
        var gain = plane - other;
        return plane.Kx.PerMillimetre * gain.Kx.PerMillimetre + plane.Ky.PerMillimetre * gain.Ky.PerMillimetre >= 0;
    }

    private StrainPlane Total(Forces forces)
    {
        if (member.Duration == LoadDuration.ShortTerm)
        {
            return OneLoad(forces, longTerm: false, "", "the forces acting briefly");
        }

        if (member.LongTermShare == 1)
        {
            return OneLoad(forces, longTerm: true, "", "the forces acting for a long time");
        }

        var lasting = forces * sheet.Given("k_l", member.LongTermShare, "long-term share of the forces").Value;
        var sum = OneLoad(forces, longTerm: false, "1", "the full forces acting briefly")
            - OneLoad(lasting, longTerm: false, "2", "the long-term forces acting briefly")
            + OneLoad(lasting, longTerm: true, "3", "the long-term forces acting for a long time");
        sheet.Found("κ", sum.K, "curvature 1/r, 1 − 2 + 3 in each plane", isCracked ? "(8.141)" : "(8.140)");
        return sum;
    }

    private StrainPlane OneLoad(Forces forces, bool longTerm, string index, string description)
    {
        string suffix = index.Length == 0 ? "" : $",{index}";
        var plane = Linear(concrete => UncrackedModulus(concrete, longTerm, suffix), tension: true).Solve(forces).Plane;
        if (isCracked)
        {
            // 8.2.27: cracks make no section stiffer.
            var cracked = Cracked(forces, longTerm, suffix);
            plane = BendsMore(cracked, plane) ? cracked : plane;
        }

        sheet.Found(index.Length == 0 ? "κ" : $"κ_{index}", plane.K, $"curvature M/D from {description}", "8.2.25");
        return plane;
    }

    private Term UncrackedModulus(Sp63Concrete concrete, bool longTerm, string suffix)
    {
        var Eb = sheet.Given("E_b", concrete.Eb, $"initial modulus of {concrete.Name}");
        double Creep() => concrete.CreepCoefficient ?? throw new NotCoveredException(
            $"The long-term curvature of {concrete.Name} needs its creep coefficient: add 'with {{ CreepCoefficient = … }}'.");

        var modulus = longTerm ? Eb / (1 + sheet.Given("φ_b,cr", Creep(), "creep coefficient")) : 0.85 * Eb;
        return sheet.Let($"E_b1{suffix}", modulus, Unit.MPa, "modulus without cracks", "8.2.26");
    }

    private StrainPlane Cracked(Forces forces, bool longTerm, string suffix)
    {
        Term Reduced(Sp63Concrete concrete)
        {
            var Rb = sheet.Given("R_b,ser", concrete.RbSer, $"strength of {concrete.Name}");
            var strain = sheet.Given("ε_b1,red", concrete.Strains(longTerm).B1Red, "strain at it", unit: Unit.Permille);
            return sheet.Let($"E_b,red{suffix}", Rb / strain, Unit.MPa, "modulus of the compressed concrete", "8.2.27");
        }

        var bare = Linear(Reduced, tension: false);
        var atCrack = bare.Solve(forces);
        double psi = UnevenStrain(atCrack, suffix).Value;
        var mean = psi == 1 ? atCrack : bare.WithLaws(material => MeanLaw(bare, material, psi)).Solve(forces);
        if (mean.NeutralAxis is { } axis)
        {
            sheet.Found($"x_m{suffix}", axis.Depth, "mean compressed depth, with Es/ψs for bars in tension", "8.2.28");
        }

        return mean.Plane;
    }

    private Term UnevenStrain(SectionState atCrack, string suffix)
    {
        var bar = Section.Bars.MaxBy(each => FirstCrack.Stretch(atCrack, each));
        if (!member.TensionStiffening || bar is null || FirstCrack.Stretch(atCrack, bar) == 0
            || first.StretchAfter(atCrack, bar) is not { } atCracking)
        {
            return sheet.Given($"ψ_s{suffix}", 1, "no help from the concrete between cracks");
        }

        var ratio = sheet.Found(
            $"r_crc{suffix}", atCracking / FirstCrack.Stretch(atCrack, bar), "σs,crc/σs; Mcrc/M in pure bending");
        return sheet.Let($"ψ_s{suffix}", Max(1 - 0.8 * ratio, 0.2), Unit.None, "uneven strain of the bars", "8.2.18");
    }

    private static IMaterialLaw MeanLaw(Section bare, IMaterial material, double psi)
    {
        Bar[] bars = [.. bare.Bars.Where(bar => ReferenceEquals(bar.Material, material))];
        return bars.Length == 0
            ? bare.Parts.First(part => ReferenceEquals(part.Material, material)).Law
            : Stiffened(bars[0].Law.TangentAt(0), Math.Min(bars.Min(bar => bar.InitialStrain), 0), psi);
    }

    private Section Linear(Func<Sp63Concrete, Term> modulusOf, bool tension) => Section.WithLaws(material =>
        material is Sp63Concrete concrete
            ? Laws.Linear(modulusOf(concrete).As<Stress>(), tension)
            : Laws.Linear(material.Law(Purpose.ShortTerm).TangentAt(-1e-6)));
}
