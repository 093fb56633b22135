using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// The long-term and short-term width of cracks under the full service forces, to SP 63.13330, 8.2.6, 8.2.7 and 8.2.15 to
/// 8.2.18. The steps <c>a_crc,long</c> and <c>a_crc,short</c> hold the widths.
/// </summary>
public sealed class Sp63CrackWidth : IDesignCheck, ICrackWidth
{
    private static readonly ConditionalWeakTable<Section, Section> Prepared = [];
    private static readonly Sp63Cracking InPlane = new(CrackingMethod.ElasticPlastic), Skew = new(CrackingMethod.Bilinear);

    /// <inheritdoc/>
    public string Name => "Crack width to SP 63.13330";

    string ICrackWidth.Name => "SP 63.13330";

    /// <summary>The share of the forces that is permanent or long-term; by default all of them.</summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>The greatest long-term width.</summary>
    public Length LongTermLimit { get; init => field = Require.Positive(value, nameof(LongTermLimit)); } = 0.3.mm;

    /// <summary>The greatest short-term width.</summary>
    public Length ShortTermLimit { get; init => field = Require.Positive(value, nameof(ShortTermLimit)); } = 0.4.mm;

    /// <summary>What finds the cracking moment; by default the elastic-plastic modulus, or the bilinear model if skew.</summary>
    public Sp63Cracking? Cracking { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var onset = FindOnset(section, forces, sheet);
        if (onset.Utilisation <= 1)
        {
            var none = sheet.Found("a_crc", 0.mm, "the forces do not crack the section", "8.2.4");
            JudgeWidths(sheet, none, none);
            return;
        }

        var before = onset.State ?? throw new NotCoveredException($"There is no crack width to 8.2.15 here: {onset.Governs}.");
        var model = Prepared.GetValue(section, Cracked);
        var full = model.Solve(forces);
        if (full.Outcome != Outcome.Equilibrium || full.Bars.Any(bar => bar.Strain < 0 && bar.HasYielded))
        {
            sheet.Fail("the section cracks, and has too few bars to carry the service forces without yielding");
            return;
        }

        var pattern = new CrackPattern(sheet, full, before);
        sheet.Heading("Crack width");
        sheet.Note("Stresses are those of the cracked section, with the concrete linear at Eb,red = Rb,ser/εb1,red.", "8.2.16");
        sheet.Show(() => new SectionFigure("The cracked section under the full service forces", full));
        if (full.Parts.Any(part => part.Part.Material is Sp63Concrete concrete && part.MaxStress > concrete.RbSer))
        {
            sheet.Warn("The concrete's stress in service exceeds Rb,ser, so the linear stresses of 8.2.16 do not hold.");
        }

        var sigmaCrc = sheet.Found(
            "σ_s,crc", pattern.StressIn(model.Solve(before.Forces)), "bar stress just after cracking", "8.2.18");
        var sigma = sheet.Found("σ_s", pattern.StressIn(full), "in the most stretched bar, under the full forces", "8.2.16");
        sheet.Given("k_l", LongTermShare, "long-term share of the forces");
        var sigmaL = sheet.Found("σ_s,l", pattern.StressIn(model.Solve(forces * LongTermShare)), "under that share", "8.2.16");
        var a1 = pattern.Width(",1", sigmaL, sigmaCrc, longTerm: true, "long-term forces acting for a long time");
        var a2 = pattern.Width(",2", sigma, sigmaCrc, longTerm: false, "full forces acting briefly");
        var a3 = pattern.Width(",3", sigmaL, sigmaCrc, longTerm: false, "long-term forces acting briefly");
        JudgeWidths(sheet, a1, a1 + a2 - a3);
    }

    Term ICrackWidth.CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration)
    {
        var before = FindOnset(cracked.Section, cracked.Forces, sheet).State;
        var pattern = new CrackPattern(sheet, cracked, before);
        var sigma = sheet.Given("σ_s", Require.NotNegative(barStress), "stress in the most stretched bar");

        // The caller may have its own figure for the stress, so the stress at cracking keeps its proportion to it.
        Term? sigmaCrc = before is not null && cracked.Section.Solve(before.Forces) is { Outcome: Outcome.Equilibrium } after
            ? sheet.Found("σ_s,crc", barStress * (pattern.StressIn(after) / pattern.StressIn(cracked)), "just after cracking")
            : null;
        return pattern.Width("", sigma, sigmaCrc, duration == LoadDuration.LongTerm, "crack width");
    }

    private static Section Cracked(Section section) => section.WithLaws(material => material is Sp63Concrete concrete
        ? Laws.Linear(concrete.RbSer / concrete.ShortTermStrains.B1Red, tension: false)
        : material.Law(Purpose.ShortTerm));

    private Onset FindOnset(Section section, Forces forces, Calculation sheet) =>
        (Cracking ?? (ElasticPlasticModulus.IsSkew(forces) ? Skew : InPlane)).Work(section, forces, sheet, judge: false);

    private void JudgeWidths(Calculation sheet, Term longTerm, Term shortTerm)
    {
        var aLong = sheet.Let("a_crc,long", longTerm, Unit.mm, "long-term width", "8.2.7");
        var aShort = sheet.Let("a_crc,short", shortTerm, Unit.mm, "short-term width", "8.2.7");
        var longLimit = sheet.Given("a_ult,long", LongTermLimit, "long-term limit", "8.2.6");
        var shortLimit = sheet.Given("a_ult,short", ShortTermLimit, "short-term limit", "8.2.6");
        sheet.Criterion("η_long", aLong / longLimit, "the long-term crack width", "8.2.6");
        sheet.Criterion("η_short", aShort / shortLimit, "the short-term crack width", "8.2.6");
    }
}
