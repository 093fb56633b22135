using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>A section that the code covers, and what every check asks of it. It is read once, for all rows of a table.</summary>
internal sealed class AciSection
{
    private static readonly ConditionalWeakTable<Section, AciSection> Known = [];

    private readonly bool _mixesEditions;
    private bool? _hasSpiral;

    private AciSection(Section section)
    {
        RequireCovered(section);
        Given = section;
        Concretes = [.. section.Parts.Select(part => (AciConcrete)part.Material).Distinct()];
        Concrete = Concretes.MinBy(concrete => concrete.Lambda * concrete.Root)!;
        SteelArea = section.Bars.Sum(bar => bar.Area);
        _mixesEditions = Concretes.Any(concrete => concrete.Edition != Edition)
            || section.Bars.Any(bar => Steel(bar).Edition != Edition)
            || (section.Links is { } links && Steel(links).Edition != Edition);

        var displaced = section.Bars.Sum(bar => bar.Area * Strength(section.PartAround(bar)));
        MeanFc = (section.Parts.Sum(part => part.Shape.Area * Strength(part)) - displaced) / (section.Gross.Area - SteelArea);
        FyInCompression = MeanFy(Edition.Either(80.ksi, 550.MPa));
    }

    /// <summary>The section as the user built it.</summary>
    public Section Given { get; }

    /// <summary>With the nominal laws, and bars that displace concrete.</summary>
    public Section Nominal => field ??= Given.ForStrength().DeductingBars();

    public AciConcrete[] Concretes { get; }

    /// <summary>The concrete that is weakest in shear.</summary>
    public AciConcrete Concrete { get; }

    public AciEdition Edition => Concrete.Edition;

    public Area SteelArea { get; }

    /// <summary>f'c, averaged over the concrete that the bars leave.</summary>
    public Stress MeanFc { get; }

    /// <summary>The bars' mean fy, with the limit of 22.4.2.1.</summary>
    public Stress FyInCompression { get; }

    /// <summary>Whether it has a spiral that earns a spiral's factors.</summary>
    public bool HasSpiral => _hasSpiral ??= Spiral.Confines(Given) && Spiral.Judge(Calculation.Unrecorded(), this);

    /// <exception cref="NotCoveredException">The code, or this plugin, does not cover the section.</exception>
    public static AciSection Of(Section section, Calculation sheet)
    {
        var known = Known.GetValue(section, each => new AciSection(each));
        sheet.RefuseGivenLaws(section);
        if (known._mixesEditions)
        {
            sheet.Warn("The materials are of both editions. The formulas are those of the "
                + $"{known.Edition.Either("inch-pound", "metric")} one, as the concrete is.");
        }

        return known;
    }

    public static AciRebar Steel(Bar bar) => (AciRebar)bar.Material;

    public static AciRebar Steel(LinkSet links) => (AciRebar)links.Material;

    /// <summary>The bars' mean fy, with each held to a limit.</summary>
    public Stress MeanFy(Stress greatest) => Given.Bars.Sum(bar => bar.Area * Stress.Min(Steel(bar).Fy, greatest)) / SteelArea;

    /// <summary>A section's nominal laws, with shares of their stresses. Materials of other codes keep theirs.</summary>
    public static Section Scaled(Section section, double concreteShare, double steelShare) =>
        section.WithLaws(material => material switch
        {
            AciConcrete concrete => concrete.Block(concreteShare),
            AciRebar rebar => rebar.FlatTop(steelShare),
            _ => material.Law(Purpose.Ultimate),
        }).DeductingBars();

    private static Stress Strength(Part part) => ((AciConcrete)part.Material).Fc;

    private static void RequireCovered(Section section)
    {
        if (section.Parts.Any(part => part.IsSteel))
        {
            throw new NotCoveredException($"The checks to {Aci.Code} do not cover a section with a steel shape.");
        }

        if (section.HasInitialStrain())
        {
            throw new NotCoveredException($"The checks to {Aci.Code} do not cover prestress, or any other initial strain.");
        }

        if (section.Bars.Count == 0)
        {
            throw new NotCoveredException($"The checks to {Aci.Code} do not cover plain concrete.");
        }

        if (section.Parts.FirstOrDefault(part => part.Material is not AciConcrete) is { } foreign)
        {
            throw new NotCoveredException(
                $"The checks to {Aci.Code} need a concrete from Aci.Concrete, but the section has '{foreign.Material.Name}'.");
        }

        var steels = section.Bars.Select(bar => bar.Material).Append(section.Links?.Material);
        if (steels.FirstOrDefault(steel => steel is not (null or AciRebar)) is { } other)
        {
            throw new NotCoveredException(
                $"The checks to {Aci.Code} need bars and links from Aci.Rebar, but the section has '{other.Name}'.");
        }
    }
}
