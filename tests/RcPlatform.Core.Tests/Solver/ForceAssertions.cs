namespace RcPlatform.Tests.Solver;

internal static class ForceAssertions
{
    public static void AssertSame(Forces expected, Forces actual, double tolerance)
    {
        double size = Math.Max(expected.M / 1.kNm, Math.Abs(expected.N / 10.kN));
        Assert.Equal(expected.N / 1.kN, actual.N / 1.kN, 10 * tolerance * size);
        Assert.Equal(expected.Mx / 1.kNm, actual.Mx / 1.kNm, tolerance * size);
        Assert.Equal(expected.My / 1.kNm, actual.My / 1.kNm, tolerance * size);
    }
}
