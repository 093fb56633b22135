namespace RcPlatform.Methods;

/// <summary>What one method finds about the first crack.</summary>
/// <param name="Utilisation">M/Mcrc, or N/Ncrc for a tie; infinite where there is no such value.</param>
/// <param name="Governs">What the value means, or why there is none.</param>
/// <param name="State">The state just before the load's tension side cracks; null if something else happens first.</param>
internal readonly record struct Onset(Term Utilisation, string Governs, SectionState? State)
{
    public const string CracksAlone = "the axial force or the prestress cracks the section by itself";

    /// <summary>The section needs more moment than it has, to keep the face that the moment compresses from cracking.</summary>
    public static Onset OtherFace { get; } =
        Failure("the axial force or the prestress cracks the section by itself, and the moment is too small to close the crack");

    /// <summary>Whether the concrete reaches its limit in compression before any crack.</summary>
    public bool IsCrushing { get; init; }

    public static Onset Failure(string reason, SectionState? state = null) => new(double.PositiveInfinity, reason, state);

    /// <summary>A section whose tension has no moment beside it, or leaves no room for one.</summary>
    public static Onset Tie(Forces forces, Term utilisation, SectionState state) => forces.M == default
        ? new(utilisation, "cracking under the axial tension by itself", state)
        : Failure("the axial tension cracks the section by itself", state);

    public void Judge(Calculation sheet, string symbol, string clause)
    {
        if (double.IsFinite(Utilisation.Value))
        {
            sheet.Criterion(symbol, Utilisation, Governs, clause);
        }
        else
        {
            sheet.Fail(Governs);
        }
    }
}
