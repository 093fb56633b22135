namespace RcPlatform.Methods;

// What a deflection asks of the concrete.
public sealed partial record DbnConcrete : ICurvatureSource
{
    /// <summary>The free shrinkage εcs of a long-term deflection, as a positive plain ratio. It has no default.</summary>
    public double? ShrinkageStrain { get; init => field = ServiceMaterials.ShrinkageStrain(value); }

    ICurvatureModel ICurvatureSource.CurvatureModel => new DbnCurvature();
}
