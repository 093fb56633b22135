namespace RcPlatform.Methods;

/// <summary>
/// The curvature of EN 1992-1-1, 7.4.3, with shrinkage and nonlinear creep. An <see cref="Ec2Concrete"/> supplies it.
/// </summary>
public sealed record Ec2Curvature : ICurvatureModel
{
    // As for the default creep coefficient: indoors. The final strain does not depend on when drying starts.
    private const double IndoorHumidity = 50;

    /// <inheritdoc/>
    public string Name => Ec2Service.Clauses.Code;

    CurvatureOptions ICurvatureModel.Options => MeanCurvature.Options;

    /// <inheritdoc/>
    public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member) =>
        MeanCurvature.Along(sheet, member, Ec2Service.Clauses, concrete => ShrinkageOf(sheet, concrete, member.Section));

    private static Term ShrinkageOf(Calculation sheet, IConcrete concrete, Section section)
    {
        if (concrete is not Ec2Concrete own)
        {
            sheet.Warn($"Shrinkage is left out: {concrete.Name} is not a concrete of EN 1992-1-1.");
            return 0;
        }

        if (own.ShrinkageStrain is { } given)
        {
            return sheet.Given("ε_cs", given, $"free shrinkage of {own.Name}", "3.1.4(6)", Unit.Permille);
        }

        sheet.Note($"{own.Name} has no ShrinkageStrain, so it takes the final value indoors, drying on all outer faces.");
        var notionalSize = 2 * section.Gross.Area / ConcreteOutline.Of(section).Perimeter;
        return Shrinkage.Strain(sheet, own, notionalSize, IndoorHumidity, ageAtDrying: 0, age: double.PositiveInfinity);
    }
}
