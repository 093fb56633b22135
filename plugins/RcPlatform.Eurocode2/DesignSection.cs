using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>A section with the laws for its strength: lowered for plain concrete (12.3.1) and for a narrowing block.</summary>
internal static class DesignSection
{
    private const double NarrowingFactor = 0.9;

    private static readonly ConditionalWeakTable<Section, Section?[]> Lowered = [];

    public static Section For(Section section, Forces forces, Calculation sheet)
    {
        bool isPlain = PlainSection.Is(section);
        if (isPlain)
        {
            sheet.Warn("The section is plain concrete: it carries no tension, and takes αcc,pl (12.3.1) unless Fcd is given.");
        }

        var design = isPlain ? Lower(section, isPlain, narrows: false) : section.ForStrength();
        if (!HasBlock(section) || !BlockZone.Narrows(design, forces))
        {
            return design;
        }

        sheet.Warn("The compressed zone narrows towards its edge, so the block is lowered by 10 % (3.1.7(3)).");
        return Lower(section, isPlain, narrows: true);
    }

    // An indexed loop: this runs for every row of a load table, and must not allocate.
    private static bool HasBlock(Section section)
    {
        for (int i = 0; i < section.Parts.Count; i++)
        {
            if (section.Parts[i].Material is Ec2Concrete { Diagram: Ec2Diagram.Block } block && section.GivenLawOf(block) is null)
            {
                return true;
            }
        }

        return false;
    }

    private static Section Lower(Section section, bool isPlain, bool narrows) =>
        Lowered.GetValue(section, _ => new Section?[2])[narrows ? 1 : 0] ??= LowerAnew(section, isPlain, narrows);

    private static Section LowerAnew(Section section, bool isPlain, bool narrows)
    {
        IMaterialLaw LawOf(IMaterial material)
        {
            if (material is not Ec2Concrete concrete)
            {
                return material.Law(Purpose.Ultimate);
            }

            var fcd = isPlain ? concrete.PlainFcd : concrete.Fcd;
            double factor = narrows && concrete.Diagram == Ec2Diagram.Block ? NarrowingFactor : 1;
            return (concrete with { Fcd = factor * fcd }).Law(Purpose.Ultimate);
        }

        return section.WithLaws(material => section.GivenLawOf(material) ?? LawOf(material));
    }
}
