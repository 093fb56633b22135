namespace RcPlatform.Methods;

/// <summary>A section's materials against the range of EN 1992-1-1, and their design values for the sheet.</summary>
internal static class Ec2Materials
{
    // Indexed loops: this runs for every row of a load table, and must not allocate.
    public static void Admit(Section section, Calculation sheet)
    {
        sheet.AcceptGivenLaws(section);
        for (int i = 0; i < section.Parts.Count; i++)
        {
            var part = section.Parts[i];
            if (part.IsSteel)
            {
                sheet.Warn("EN 1992-1-1 does not cover steel shapes. They count with their own laws, fully bonded.");
                continue;
            }

            var concrete = part.Material as Ec2Concrete ?? throw new NotCoveredException(
                $"Strength to EN 1992-1-1 needs a concrete from Ec2.Concrete, but the section has '{part.Material.Name}'.");
            WarnOfRange(concrete, sheet);
            WarnOfUnused(concrete, sheet);
        }

        IMaterial? last = null;
        for (int i = 0; i < section.Bars.Count; i++)
        {
            var bar = section.Bars[i];
            if (!ReferenceEquals(bar.Material, last))
            {
                Admit(bar, sheet);
            }

            last = bar.Material;
        }

        if (sheet.IsRecording)
        {
            List(section, sheet);
        }
    }

    public static void WarnOfRange(Ec2Rebar rebar, Calculation sheet)
    {
        if (rebar.Fyk < 400.MPa || rebar.Fyk > 600.MPa)
        {
            sheet.Warn($"EN 1992-1-1 holds for fyk from {400.MPa} to {600.MPa} (3.2.2(3)), but the bars have {rebar.Fyk}.");
        }

        if (rebar.K < 1.05 || rebar.EpsilonUk < 0.025)
        {
            sheet.Warn($"{rebar.Name} is less ductile than class A of table C.1, the least that EN 1992-1-1 covers.");
        }

        if (!rebar.IsRibbed)
        {
            sheet.Warn($"EN 1992-1-1 holds for ribbed bars (3.2.2), but {rebar.Name} is plain.");
        }

        if (rebar.Fyd > rebar.Fyk)
        {
            sheet.Warn($"The design strength of {rebar.Name}, {rebar.Fyd}, is above its characteristic strength (2.4.2.4).");
        }
    }

    private static void WarnOfRange(Ec2Concrete concrete, Calculation sheet)
    {
        if (concrete.AlphaCc is < 0.8 or > 1)
        {
            sheet.Warn($"αcc should lie from 0.8 to 1 (3.1.6(1)), but AlphaCc is {Notation.Number(concrete.AlphaCc)}.");
        }

        if (concrete.GammaC < 1 || concrete.Fcd > concrete.Fck)
        {
            sheet.Warn($"The design strength of {concrete.Name}, {concrete.Fcd}, has a partial factor below 1 (2.4.2.4).");
        }

        if (concrete.UltimateStrain > 0.0035)
        {
            sheet.Warn($"The strain limit of {concrete.Name} is above 3.5 ‰, the greatest of table 3.1.");
        }
    }

    private static void WarnOfUnused(Ec2Concrete concrete, Calculation sheet)
    {
        if (concrete.IsFcdGiven && (concrete.AlphaCc != 1 || concrete.GammaC != Ec2Concrete.UsualGammaC))
        {
            sheet.Warn("AlphaCc and GammaC are not used for the concrete's strength, since Fcd is given.");
        }

        if (concrete.IsExponentGiven && concrete.Diagram != Ec2Diagram.ParabolaRectangle)
        {
            sheet.Warn("The concrete's Exponent is not used: it belongs to the parabola-rectangle diagram.");
        }
    }

    private static void Admit(Bar bar, Calculation sheet)
    {
        if (bar.Material is not Ec2Rebar rebar)
        {
            if (bar.Material is IReinforcement)
            {
                sheet.Warn("Some bars are of another code's class. They keep that code's design law.");
            }

            return;
        }

        // A tendon is prestressing steel (3.3), which has no such range.
        if (bar.InitialStrain == 0)
        {
            WarnOfRange(rebar, sheet);
        }

        if (rebar.IsFydGiven && rebar.GammaS != Ec2Rebar.UsualGammaS)
        {
            sheet.Warn($"GammaS of {rebar.Name} is not used, since Fyd is given.");
        }

        if (rebar.IsEpsilonUdGiven && !rebar.InclinedBranch)
        {
            sheet.Warn($"EpsilonUd of {rebar.Name} is not used: the flat top branch has no strain limit. Set InclinedBranch.");
        }
        else if (rebar.EpsilonUd > rebar.EpsilonUk)
        {
            sheet.Warn($"The strain limit εud of {rebar.Name} is above its strain at maximum force, εuk (3.2.7(2)).");
        }
    }

    private static void List(Section section, Calculation sheet)
    {
        bool HasOwnLaw(IMaterial material) => section.GivenLawOf(material) is null;
        bool isPlain = PlainSection.Is(section);
        foreach (var concrete in section.Parts.Select(part => part.Material).Where(HasOwnLaw).OfType<Ec2Concrete>().Distinct())
        {
            List(concrete, isPlain, sheet);
        }

        foreach (var rebar in section.Bars.Select(bar => bar.Material).Where(HasOwnLaw).OfType<Ec2Rebar>().Distinct())
        {
            List(rebar, sheet);
        }
    }

    private static void List(Ec2Concrete concrete, bool isPlain, Calculation sheet)
    {
        sheet.Heading($"Concrete {concrete.Law(Purpose.Ultimate).Name}");
        var fck = sheet.Given("f_ck", concrete.Fck, "characteristic strength", "table 3.1");
        if (concrete.IsFcdGiven)
        {
            sheet.Given("f_cd", concrete.Fcd, "design strength, as given");
        }
        else
        {
            var alpha = isPlain
                ? sheet.Given("α_cc,pl", concrete.PlainAlpha, "factor for plain concrete", "12.3.1")
                : sheet.Given("α_cc", concrete.AlphaCc, "factor for long-term effects", "3.1.6");
            var gamma = sheet.Given("γ_c", concrete.GammaC, "partial factor", "2.4.2.4");
            sheet.Let("f_cd", alpha * fck / gamma, Unit.MPa, "design strength", "(3.15)");
        }

        sheet.Given("ε_c,peak", concrete.PeakStrain, "strain at the strength, and at pivot C", "table 3.1", Unit.Permille);
        sheet.Given("ε_cu", concrete.UltimateStrain, "strain limit", "table 3.1", Unit.Permille);
    }

    private static void List(Ec2Rebar rebar, Calculation sheet)
    {
        sheet.Heading($"Bars {rebar.Law(Purpose.Ultimate).Name}");
        if (rebar.IsFydGiven)
        {
            sheet.Given("f_yd", rebar.Fyd, "design strength, as given");
            return;
        }

        var fyk = sheet.Given("f_yk", rebar.Fyk, "characteristic strength", "3.2.2");
        var gamma = sheet.Given("γ_s", rebar.GammaS, "partial factor", "2.4.2.4");
        sheet.Let("f_yd", fyk / gamma, Unit.MPa, "design strength", "3.2.7");
    }
}
