namespace RcPlatform.Methods;

/// <summary>The width that cracks may have. Prestressing steel corrodes sooner, so it has a limit of its own.</summary>
internal static class CrackLimit
{
    public static Length Reinforced { get; } = 0.3.mm;

    private static Length Prestressed { get; } = 0.2.mm;

    public static void Judge(Calculation sheet, Term width, Length? given, Section section, ServiceClauses code)
    {
        bool hasTendons = section.Bars.Any(bar => bar.InitialStrain < 0);
        if (hasTendons)
        {
            sheet.Warn(
                "With tendons the limit is for the frequent load. Decompression, which most exposures ask for, is not checked.");
        }

        var limit = sheet.Given("w_max", given ?? (hasTendons ? Prestressed : Reinforced), "width allowed", code.CrackLimit);
        sheet.Criterion("η", width / limit, "crack width", code.CrackLimit);
    }
}
