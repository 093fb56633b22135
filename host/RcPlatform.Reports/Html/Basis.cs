namespace RcPlatform;

/// <summary>What produced the report, and the conventions in force.</summary>
internal static class Basis
{
    public static Markup Of(Provenance? source, CheckEntry[] checks, UnitSystem units) => $"""
        <section id="basis">
        <h4>Conventions</h4>
        <dl>
        <dt>Signs</dt><dd>x points right and y up. Compression is positive for strain, stress and N.
        M<sub>x</sub> compresses the top, and M<sub>y</sub> the right.</dd>
        <dt>Moments</dt><dd>They refer to the centroid of the gross outline, wherever the section was drawn.</dd>
        <dt>Bars</dt><dd>{Displacement(checks)} Steel shapes always displace concrete.</dd>
        <dt>Utilisation</dt><dd>A check passes up to 1. For a section's resistance, it is the number by which all forces
        must be divided to reach that resistance.</dd>
        <dt>Formulas</dt><dd>Numbers go in with the units in which they were stated if those agree, and otherwise in
        {(units == UnitSystem.SI ? "N and mm" : "kips and inches (pounds, beside psi)")},
        with a last factor for the result's unit.
        An empirical formula keeps the units that its code states. Nothing is rounded in the calculation itself.
        †&#160;marks a value that was found by the solver or by iteration.</dd>
        </dl>
        <h4>Source</h4>
        <dl>
        {(source is null ? Markup.None : Script(source))}<dt>Program</dt><dd>RcPlatform {Provenance.ProductVersion}</dd>
        {Term("Plugins", string.Join(", ", source?.Plugins.Select(plugin => $"{plugin.Name}\u00A0{plugin.Version}") ?? []))}</dl>
        </section>
        """;

    private static Markup Script(Provenance source) => $"""
        {File("Script", source.Script, source.Sha256)}{source.LoadedFiles.Select(file => File("Loads", file.Name, file.Sha256))}
        {Term("Arguments", string.Join(' ', source.Arguments))}
        """;

    private static Markup File(string role, string name, string hash) =>
        $"<dt>{role}</dt><dd>{name} <small>SHA-256 <code>{hash}</code></small></dd>\n";

    private static Markup Term(string name, string text) => text.Length == 0 ? Markup.None : $"<dt>{name}</dt><dd>{text}</dd>\n";

    private static Markup Displacement(CheckEntry[] checks)
    {
        int[] deducting =
            [.. from check in checks.Index() where CheckedSection.Of(check.Item.Result).DeductsBars select check.Index + 1];
        return deducting.Length switch
        {
            0 => $"Bars do not displace concrete.",
            var all when all == checks.Length => $"Bars displace the concrete that they lie in.",
            _ => $"Bars displace concrete in {Verdicts.Checks(deducting)}. In the others they do not.",
        };
    }
}
