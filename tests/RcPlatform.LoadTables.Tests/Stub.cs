namespace RcPlatform.LoadTables.Tests;

/// <summary>A check whose utilisation is plain to see: by default, N over 100 kN.</summary>
internal sealed class Stub(Action<Forces, Calculation> work = null, string name = "Axial") : IDesignCheck
{
    public static Section AnySection { get; } = Section.Of(Shape.Rectangle(300.mm, 300.mm), Laws.Linear(30.GPa));

    public string Name => name;

    public ForceKinds Judges { get; init; } = ForceKinds.AxialAndBending;

    public static LoadRow Row(string member, double kN, string loadCase = "") => new(member, loadCase, new Forces(kN.kN));

    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        work?.Invoke(forces, sheet);
        sheet.Criterion("η", Math.Abs(forces.N / 100.kN), "axial force");
    }
}
