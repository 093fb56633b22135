namespace RcPlatform.Methods;

/// <summary>
/// The curvature of DSTU B V.2.6-156, with shrinkage and nonlinear creep. A <see cref="DbnConcrete"/> supplies it.
/// </summary>
public sealed record DbnCurvature : ICurvatureModel
{
    /// <inheritdoc/>
    public string Name => DbnService.Clauses.Code;

    CurvatureOptions ICurvatureModel.Options => MeanCurvature.Options;

    /// <inheritdoc/>
    public Func<Length, StrainPlane> Along(Calculation sheet, BentMember member) =>
        MeanCurvature.Along(sheet, member, DbnService.Clauses, concrete => ShrinkageOf(sheet, concrete));

    private static Term ShrinkageOf(Calculation sheet, IConcrete concrete)
    {
        if (concrete is DbnConcrete { ShrinkageStrain: { } given })
        {
            return sheet.Given("ε_cs", given, $"free shrinkage of {concrete.Name}", unit: Unit.Permille);
        }

        sheet.Warn(
            $"Shrinkage is left out, and can add a third to the deflection: {concrete.Name} has no strain for it. "
            + "Write Dbn.Concrete(…) with { ShrinkageStrain = … }.");
        return 0;
    }
}
