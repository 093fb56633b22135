namespace RcPlatform.Methods;

/// <summary>Decides whether a prestressed span without links takes the shear resistance of the uncracked section.</summary>
internal static class UncrackedSpan
{
    public static bool Applies(Calculation sheet, ShearBasis basis, Forces forces)
    {
        var section = basis.Member.Section;
        bool isAskedFor = basis.Options.TransmissionShare is not null;
        if (basis.Member.Prestress == default || section.Links is not null)
        {
            if (isAskedFor)
            {
                sheet.Warn("TransmissionShare is not used: it is for a prestressed member without links.");
            }

            return false;
        }

        if (!isAskedFor)
        {
            sheet.Warn("The rule for a prestressed single span where it is uncracked in bending, which may govern a thin web, "
                + "is not applied. The section is taken as cracked.");
            return false;
        }

        var state = section.Elastic(cracked: false).Solve(forces);
        bool isUncracked = state.Parts.All(part => -part.MinStress < basis.Concrete.Fctd);
        sheet.Note(isUncracked
            ? "The bending stress stays below fctd, so the section is uncracked."
            : "The bending stress passes fctd, so the section is taken as cracked.", basis.Clauses.UncrackedShear);
        return isUncracked;
    }
}
