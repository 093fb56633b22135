namespace RcPlatform;

/// <summary>A check with the cases that are its own. Only a table's rows have cases, so nothing else can run it.</summary>
internal sealed record CheckUnderCases(IDesignCheck Check, NamePattern Cases) : IDesignCheck
{
    public string Name => Check.Name;

    public void Calculate(Section section, Forces forces, Calculation sheet) => throw new InputException(
        $"Under picks rows of a table, so '{Name}' must go straight to CheckAll or a MemberGroup. Elsewhere, leave Under out.");
}
