namespace RcPlatform;

/// <summary>Another program's hold on a file: brief for a virus scanner or an indexer, lasting for a spreadsheet.</summary>
internal static class FileLock
{
    private const int Tries = 20, PauseInMilliseconds = 100;

    // Windows: ERROR_SHARING_VIOLATION, ERROR_LOCK_VIOLATION and ERROR_UNABLE_TO_REMOVE_REPLACED. Elsewhere: EWOULDBLOCK.
    private static readonly int[] Codes = OperatingSystem.IsWindows() ? [32, 33, 1175] : OperatingSystem.IsLinux() ? [11] : [35];

    public static bool IsCauseOf(Exception error) => error is IOException && Array.IndexOf(Codes, error.HResult & 0xFFFF) >= 0;

    /// <summary>Waits for a file, if there is one, to be free for replacing, and throws if it stays held.</summary>
    public static void RequireFree(string path)
    {
        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            Patiently(() => File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose());
        }
        else if (new FileInfo(path) is { Exists: true, Length: > 0 }) // A pipe has no length, and opening it would block.
        {
            // Here a reader is no hindrance; only a program that has claimed the file for itself is.
            Patiently(() => File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite).Dispose());
        }
    }

    /// <summary>Does something to a file, and tries again for two seconds while the file is held.</summary>
    public static void Patiently(Action action)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                action();
                return;
            }
            catch (Exception error) when (attempt < Tries && MayPass(error))
            {
                Thread.Sleep(PauseInMilliseconds);
            }
        }
    }

    // Windows also reports a held file as one to which access is denied.
    private static bool MayPass(Exception error) =>
        IsCauseOf(error) || (OperatingSystem.IsWindows() && error is UnauthorizedAccessException);
}
