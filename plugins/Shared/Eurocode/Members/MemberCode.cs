using System.Runtime.CompilerServices;

namespace RcPlatform.Methods;

/// <summary>What tells one code of the Eurocode's family from another: its clauses, its data and its strength check.</summary>
internal abstract class MemberCode
{
    private readonly ConditionalWeakTable<IMaterial, MemberConcrete> _concretes = [];

    public abstract MemberClauses Clauses { get; }

    /// <summary>Whether any compression counts in αcw, and not only that of a prestressed member.</summary>
    public abstract bool AnyCompressionActsOnStruts { get; }

    /// <summary>The design strength of links, which it puts on the sheet.</summary>
    public abstract Term LinkStrength(Calculation sheet, IReinforcement links);

    public abstract Term LeastEccentricity(Calculation sheet, Term depth, Term length);

    /// <summary>The strength under N, Mx and My, with no word of slenderness.</summary>
    public abstract void CheckSection(Section section, Forces forces, Calculation sheet);

    /// <summary>The utilisation that <see cref="CheckSection"/> finds.</summary>
    public abstract double Utilisation(Section section, Forces forces);

    /// <summary>The section's concrete; the weakest, where it has several.</summary>
    public MemberConcrete WeakestConcrete(Section section, Calculation sheet)
    {
        var weakest = Concrete(section.Parts[0].Material);
        for (int i = 1; i < section.Parts.Count; i++)
        {
            var other = Concrete(section.Parts[i].Material);
            if (other.Fcd != weakest.Fcd || other.Fck != weakest.Fck)
            {
                sheet.Warn("The section has several concretes. Shear and slenderness take the weakest throughout.");
                sheet.LeavesOut("shear at the joints between concretes");
            }

            weakest = other.Fcd < weakest.Fcd ? other : weakest;
        }

        return weakest;
    }

    public MemberConcrete Concrete(IMaterial material) =>
        _concretes.TryGetValue(material, out var known) ? known : _concretes.GetValue(material, Read);

    /// <exception cref="NotCoveredException">The material is not a concrete of this code.</exception>
    protected abstract MemberConcrete Read(IMaterial concrete);
}
