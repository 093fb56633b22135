namespace RcPlatform.Hosting;

/// <summary>The rules' ids. Scripts name them in <c>#pragma</c> lines, so none may change.</summary>
internal static class SlipIds
{
    public const string UsedBeforeSet = "RC0001";
    public const string WholeDivision = "RC0002";
    public const string CaretAsPower = "RC0003";
    public const string WholeOverflow = "RC0004";
    public const string DroppedResult = "RC0005";
    public const string NeverCalled = "RC0006";
    public const string DecimalComma = "RC0007";
    public const string DegreesAsRadians = "RC0008";
    public const string EscapeInPath = "RC0009";
    public const string UnlikelySize = "RC0010";
    public const string NoForces = "RC0011";
    public const string ReturnedExitCode = "RC0012";
    public const string AssignedExitCode = "RC0013";
    public const string WrongDimension = "RC0014";
    public const string UnshownValue = "RC0015";
    public const string MissingBraces = "RC0016";
    public const string LetterAfterNumber = "RC0017";
}
