namespace RcPlatform.Methods;

// What a deflection asks of the concrete.
public sealed partial record Ec2Concrete : ICurvatureSource
{
    /// <summary>
    /// The free shrinkage εcs of a long-term deflection, as a positive plain ratio; 0 leaves shrinkage out. Unless it is given,
    /// it is the final value of 3.1.4 indoors (50 % humidity), for the section's own notional size.
    /// </summary>
    public double? ShrinkageStrain { get; init => field = ServiceMaterials.ShrinkageStrain(value); }

    ICurvatureModel ICurvatureSource.CurvatureModel => new Ec2Curvature();

    /// <summary>The free shrinkage εcs of 3.1.4(6), drying and autogenous together, as a positive plain ratio.</summary>
    /// <param name="notionalSize">h₀ = 2·Ac/u, for the drying perimeter u.</param>
    /// <param name="humidity">The relative humidity, in per cent.</param>
    /// <param name="ageAtDrying">ts, in days: the end of curing.</param>
    /// <param name="age">t, in days; by default the end of time, which gives the final value.</param>
    public double Shrinkage(Length notionalSize, double humidity, double ageAtDrying = 7, double age = double.PositiveInfinity) =>
        Methods.Shrinkage.Strain(Calculation.Unrecorded(), this, notionalSize, humidity, ageAtDrying, age).Value;
}
