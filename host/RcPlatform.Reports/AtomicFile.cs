using System.Collections.Concurrent;
using System.Text;

namespace RcPlatform;

/// <summary>Writes a file beside its place and then moves it there, so that a failure leaves an earlier file as it was.</summary>
internal static class AtomicFile
{
    private static readonly ConcurrentDictionary<string, bool> Drafts = new();

    static AtomicFile() => AppDomain.CurrentDomain.ProcessExit += (_, _) => DeleteDrafts();

    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes the file. One that cannot be replaced is refused before <paramref name="write"/> does any work.</summary>
    public static void Write(string path, Action<Stream> write) => Explained(path, file =>
    {
        if (IsDevice(file))
        {
            using var device = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
        }
        else
        {
            WithDraft(file, write, MoveIntoPlace);
        }
    });

    /// <summary>Refuses a file that <see cref="Write(string, Action{Stream})"/> would refuse, and changes nothing.</summary>
    public static void RequireWritable(string path) => Explained(path, file =>
    {
        if (!IsDevice(file))
        {
            WithDraft(file, _ => { }, (_, _) => { });
        }
    });

    /// <summary>Deletes the files that are half written, for a process that is about to end.</summary>
    public static void DeleteDrafts()
    {
        foreach (string draft in Drafts.Keys)
        {
            Discard(draft);
        }
    }

    /// <summary>A device, such as /dev/stdout, is written to and never replaced.</summary>
    private static bool IsDevice(FileInfo file) => file.DirectoryName == "/dev";

    private static void Explained(string path, Action<FileInfo> work)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException("The name of the file to write is empty.");
        }

        if (path.Contains('\0') || Directory.Exists(path))
        {
            string cause = Directory.Exists(path) ? "it is a folder" : "the name is not valid";
            throw new InputException($"Cannot write '{path}': {cause}.");
        }

        try
        {
            work(new FileInfo(path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist.",
                UnauthorizedAccessException => "access is denied, or another program has it open.",
                _ when FileLock.IsCauseOf(error) => "another program has it open. Close it there, and run again.",
                _ => error.Message,
            };
            throw new InputException($"Cannot write '{path}': {cause}", error);
        }
    }

    private static void WithDraft(FileInfo file, Action<Stream> write, Action<string, string> finish)
    {
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        FileLock.RequireFree(target);
        string draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        Drafts[draft] = true;
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    KeepRights(target, stream);
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            finish(draft, target);
        }
        finally
        {
            Discard(draft);
        }
    }

    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    private static void KeepRights(string target, FileStream draft)
    {
        try
        {
            File.SetUnixFileMode(draft.SafeFileHandle, File.GetUnixFileMode(target));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A memory stick or a network share may have no rights to set.
        }
    }

    private static void MoveIntoPlace(string draft, string target) => FileLock.Patiently(() =>
    {
        if (OperatingSystem.IsWindows() && File.Exists(target))
        {
            // Unlike a move, this keeps the earlier file's rights.
            File.Replace(draft, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(draft, target, overwrite: true);
        }
    });

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The failure that led here is the one to tell.
        }

        Drafts.TryRemove(draft, out _);
    }
}
