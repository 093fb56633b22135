using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>
/// The long-term and short-term width of cracks under the full service forces, to SP 63.13330, 8.2.6, 8.2.7 and 8.2.15 to
/// 8.2.18. The steps <c>a_crc,long</c> and <c>a_crc,short</c> hold the widths.
/// </summary>
public sealed class Sp63CrackWidth : IDesignCheck, ICrackWidth
{
    private const string Code = "SP 63.13330";
    private const string ShortCracks = "the cracks stop short of the bars, which are all compressed";

    private static readonly ConditionalWeakTable<Section, Section> Prepared = [];

    private readonly Length? _longTermLimit, _shortTermLimit;

    /// <inheritdoc/>
    public string Name => "Crack width to SP 63.13330";

    string ICrackWidth.Name => Code;

    string ICrackWidth.DesignCode => Code;

    /// <summary>The share of the forces that is permanent or long-term; by default all of them.</summary>
    public double LongTermShare { get; init => field = Require.Between(value, 0, 1, nameof(LongTermShare)); } = 1;

    /// <summary>The greatest long-term width. Unless it is given, 0.3 mm, and less for steel stronger than A600.</summary>
    public Length LongTermLimit
    {
        get => _longTermLimit ?? CrackLimits.OrdinaryBars.LongTerm;
        init => _longTermLimit = Require.Positive(value, nameof(LongTermLimit));
    }

    /// <summary>The greatest short-term width. Unless it is given, 0.4 mm, and less for steel stronger than A600.</summary>
    public Length ShortTermLimit
    {
        get => _shortTermLimit ?? CrackLimits.OrdinaryBars.ShortTerm;
        init => _shortTermLimit = Require.Positive(value, nameof(ShortTermLimit));
    }

    /// <summary>
    /// What finds the cracking moment; by default the elastic-plastic modulus, with the trilinear model beside it.
    /// </summary>
    public Sp63Cracking? Cracking { get; init; }

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        sheet.WarnOfUnusedLaws(section);
        sheet.WarnOfMixedCodes("crack width", Code, section);
        forces = forces.WithoutNoise(section);
        if (LongTermShare < 1 && section.HasInitialStrain())
        {
            // With less load, prestress can crack the other face.
            sheet.Heading("Under the long-term forces alone");
            JudgeUnder(section, forces * LongTermShare, share: 1, sheet);
            sheet.Heading("Under the full forces");
        }

        JudgeUnder(section, forces, LongTermShare, sheet);
    }

    Term ICrackWidth.CrackWidth(Calculation sheet, SectionState cracked, Stress barStress, LoadDuration duration)
    {
        Require.NotNegative(barStress);
        bool isLongTerm = Require.Defined(duration) == LoadDuration.LongTerm;
        if (LongTermShare < 1 || _longTermLimit is not null || _shortTermLimit is not null)
        {
            sheet.Warn("Sp63CrackWidth serves as a model here, so its own LongTermShare and limits are not used.");
        }

        var first = FirstCrack.Of(cracked.Section, cracked.Forces, Cracking, sheet);
        var faces = FacesOf(cracked, sheet);
        Term Width(Calculation on, StretchedFace face)
        {
            // The caller may have its own value for the stress, so every other stress keeps its proportion to it.
            double scale = barStress / cracked.BarTension();
            var pattern = new CrackPattern(on, cracked, face, first);
            var sigma = on.Given("σ_s", scale * pattern.StressIn(cracked), "stress in the face's most stretched bar");
            Term? sigmaCrc =
                pattern.StressAtCracking is { } after ? on.Found("σ_s,crc", scale * after, "just after cracking") : null;
            return pattern.Width("", sigma, sigmaCrc, isLongTerm, "crack width");
        }

        return faces.Count == 0 ? sheet.Found("a_crc", 0.mm, ShortCracks) : Width(sheet, faces.Worst(sheet, Width));
    }

    private static Section Cracked(Section section) => section.WithLaws(material => material is Sp63Concrete concrete
        ? Laws.Linear(concrete.RbSer / concrete.ShortTermStrains.B1Red, tension: false)
        : material.Law(Purpose.ShortTerm));

    private static IReadOnlyList<StretchedFace> FacesOf(SectionState cracked, Calculation sheet)
    {
        if (ElasticPlasticModulus.IsSkew(cracked.Section, cracked.Forces.WithoutNoise(cracked.Section)))
        {
            sheet.Warn("SP 63 gives the crack spacing for bending in one plane. Here it is taken across the skew neutral axis.");
        }

        return StretchedFaces.Of(cracked);
    }

    private void JudgeUnder(Section section, Forces forces, double share, Calculation sheet)
    {
        var first = FirstCrack.Of(section, forces, Cracking, sheet);
        if (!first.Cracks)
        {
            JudgeNoWidth(sheet, section, "the forces do not crack the section");
            return;
        }

        var full = Prepared.GetValue(section, Cracked).Solve(forces);
        if (full.Outcome != Outcome.Equilibrium || full.Bars.Any(bar => bar.Strain < 0 && bar.HasYielded))
        {
            sheet.Fail("the section cracks, and has too few bars to carry the service forces without yielding");
            return;
        }

        sheet.Note("Stresses are those of the cracked section, with the concrete linear at Eb,red = Rb,ser/εb1,red.", "8.2.16");
        sheet.Show(() => new SectionFigure("The cracked section", full));
        if (full.Parts.Any(part => part.Part.Material is Sp63Concrete concrete && part.MaxStress > concrete.RbSer))
        {
            sheet.Warn("The concrete's stress in service exceeds Rb,ser, so the linear stresses of 8.2.16 do not hold.");
        }

        var faces = FacesOf(full, sheet);
        if (faces.Count == 0)
        {
            JudgeNoWidth(sheet, section, ShortCracks);
            return;
        }

        var lasting = share == 1 ? full : full.Section.Solve(forces * share);
        var limits = CrackLimits.Of(section.Bars.Where(bar => FirstCrack.Stretch(full, bar) > 0));
        Term Judge(Calculation on, StretchedFace face)
        {
            var (longTerm, shortTerm) = new CrackPattern(on, full, face, first).Widths(full, lasting, share);
            return JudgeWidths(on, longTerm, shortTerm, limits);
        }

        Judge(sheet, faces.Worst(sheet, Judge));
    }

    private void JudgeNoWidth(Calculation sheet, Section section, string reason)
    {
        var none = sheet.Found("a_crc", 0.mm, reason, "8.2.4");
        JudgeWidths(sheet, none, none, CrackLimits.Of(section.Bars));
    }

    private Term JudgeWidths(Calculation sheet, Term longTerm, Term shortTerm, CrackLimits ofSteel)
    {
        var aLong = sheet.Let("a_crc,long", longTerm, Unit.mm, "long-term width", "8.2.7");
        var aShort = sheet.Let("a_crc,short", shortTerm, Unit.mm, "short-term width", "8.2.7");
        var longLimit = sheet.Given("a_ult,long", _longTermLimit ?? ofSteel.LongTerm, "long-term limit", "8.2.6");
        var shortLimit = sheet.Given("a_ult,short", _shortTermLimit ?? ofSteel.ShortTerm, "short-term limit", "8.2.6");
        return Term.Max(
            sheet.Criterion("η_long", aLong / longLimit, "the long-term crack width", "8.2.6"),
            sheet.Criterion("η_short", aShort / shortLimit, "the short-term crack width", "8.2.6"));
    }
}
