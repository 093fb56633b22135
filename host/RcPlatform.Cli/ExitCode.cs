namespace RcPlatform.Cli;

internal static class ExitCode
{
    public const int Success = 0, CheckFailed = 1, Error = 2;
}
