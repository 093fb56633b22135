namespace RcPlatform.Methods;

// What a deflection asks of the concrete.
public sealed partial record Sp63Concrete : ICurvatureSource
{
    ICurvatureModel ICurvatureSource.CurvatureModel => new Sp63Curvature();
}
