namespace RcPlatform.Methods;

/// <summary>The stresses of the linear section under the characteristic load, against their limits.</summary>
/// <param name="Code">The clauses to cite.</param>
/// <param name="Concrete">The share of fck that the concrete may reach, or null if it has no limit.</param>
/// <param name="Bars">The share of fyk that a bar may reach in tension.</param>
/// <param name="Tendons">The share of fpk that a tendon may reach.</param>
/// <param name="TendonStrength">fpk; without it the tendon's proof strength stands in.</param>
internal sealed record StressLimits(ServiceClauses Code, double? Concrete, double Bars, double Tendons, Stress? TendonStrength)
{
    private const string Subject = "A limit on stress";

    public void Judge(Calculation sheet, Section section, Forces forces, bool alreadyCracked, double sustainedShare)
    {
        var concretes = ServiceMaterials.Concretes(section, Subject);
        sheet.WarnOfMixedCodes("limit on stress", Code.Code, section);
        sheet.WarnOfUnusedLaws(section);
        if (section.Parts.Any(part => part.IsSteel))
        {
            sheet.Warn("The stresses of steel shapes are not judged.");
        }

        if (TendonStrength is not null && section.Bars.All(bar => bar.InitialStrain >= 0))
        {
            sheet.Warn($"{nameof(TendonStrength)} is not used: the section has no tendons.");
        }

        forces = forces.WithoutNoise(section);
        sheet.Given("N", forces.N, "characteristic axial force, compression positive");
        sheet.Given("M_x", forces.Mx, "moment that compresses the top");
        sheet.Given("M_y", forces.My, "moment that compresses the right");
        // Under prestress the lesser forces can stress the concrete more, and crack its other face.
        Forces[] loads = sustainedShare == 1 ? [forces] : [forces, forces * sustainedShare];
        var ratio = sheet.Found("r", loads.Max(section.CrackingRatio), "uncracked tensile stress over fctm");
        bool isCracked = ratio > 1 || alreadyCracked;
        sheet.Note($"Stresses are those of the linear section, {(isCracked ? "with no tension in the concrete" : "uncracked")}.");
        SectionState[] atLoading = [.. loads.Select(section.Elastic(isCracked).Solve)];
        sheet.Show(() => new SectionFigure("Strains and stresses when the load arrives", atLoading[0]));
        JudgeConcrete(sheet, atLoading, sustained: atLoading[^1]);

        // Creep relieves the concrete and loads the bars.
        bool knowsCreep = concretes.All(HasLongTermLaw);
        if (!knowsCreep)
        {
            sheet.Warn(
                "The concrete has no creep coefficient, so the bars' stress is the short-term one. Creep raises it a little.");
        }

        var afterCreep = knowsCreep ? loads.Select(section.Elastic(isCracked, Purpose.LongTerm).Solve) : [];
        BarState[] bars = [.. atLoading.Concat(afterCreep).SelectMany(state => state.Bars)];
        JudgeSteel(sheet, [.. bars.Where(bar => bar.Bar.InitialStrain >= 0)], "s", Bars, given: null);
        JudgeSteel(sheet, [.. bars.Where(bar => bar.Bar.InitialStrain < 0)], "p", Tendons, TendonStrength);
    }

    private static bool HasLongTermLaw(IConcrete concrete)
    {
        try
        {
            return concrete.Law(Purpose.LongTerm) is not null;
        }
        catch (NotCoveredException)
        {
            return false;
        }
    }

    private void JudgeConcrete(Calculation sheet, SectionState[] states, SectionState sustained)
    {
        sheet.Heading("Concrete");
        var (concrete, stress) = states.Select(ServiceMaterials.MostCompressed).MaxBy(at => at.Stress / at.Concrete.Fck);
        var sigma = sheet.Found("σ_c", stress, "greatest compressive stress");
        var fck = sheet.Given("f_ck", concrete.Fck, $"strength of {concrete.Name}");
        var share = Concrete is { } limit
            ? sheet.Given("k_c", limit, "against cracks along the member", Code.ConcreteStress)
            : sheet.Given("k_c", 1, "the exposure sets no limit, but the concrete must not crush", Code.ConcreteStress);
        sheet.Criterion("η_c", sigma / (share * fck), "the concrete's stress", Code.ConcreteStress);

        var lasting = ServiceMaterials.MostCompressed(sustained);
        var sigmaQp = sheet.Found("σ_c,qp", lasting.Stress, "the same under the quasi-permanent share of the forces");
        if (lasting.Stress > NonlinearCreep.LinearLimit * lasting.Concrete.Fck)
        {
            NonlinearCreep.Factor(sheet, sigmaQp, sheet.Given("f_ck", lasting.Concrete.Fck), Code);
            sheet.Warn(
                "The sustained stress is above 0.45·fck, so creep is nonlinear. That is no failure; a deflection counts it.");
        }
    }

    private void JudgeSteel(Calculation sheet, BarState[] bars, string index, double share, Stress? given)
    {
        Stress Strength(BarState bar) => given ?? ServiceMaterials.YieldStrength(bar.Bar, Subject);

        if (bars.MaxBy(bar => -bar.Stress / Strength(bar)) is not { } worst)
        {
            return;
        }

        bool isTendon = worst.Bar.InitialStrain < 0;
        sheet.Heading(isTendon ? "Tendons" : "Bars");
        var sigma = sheet.Found(
            $"σ_{index}", Stress.Max(-worst.Stress, default), $"tension in the {worst.Bar}, the greater before and after creep");
        var strength = isTendon
            ? sheet.Given("f_pk", Strength(worst), given is null ? "the proof strength, for want of TendonStrength" : "strength")
            : sheet.Given("f_yk", Strength(worst), $"strength of {worst.Bar.Material.Name}");
        var k = sheet.Given($"k_{index}", share, "share of it that is allowed", Code.SteelStress);
        sheet.Criterion(
            $"η_{index}", sigma / (k * strength), isTendon ? "the tendons' stress" : "the bars' stress", Code.SteelStress);
    }
}
