using System.Text;

namespace RcPlatform;

/// <summary>Writes a file beside its place and then moves it there, so that a failure leaves an earlier file as it was.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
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
            Replace(new FileInfo(path), write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist.",
                UnauthorizedAccessException => "access is denied, or another program has it open.",
                _ => error.Message,
            };
            throw new InputException($"Cannot write '{path}': {cause}", error);
        }
    }

    private static void Replace(FileInfo file, Action<Stream> write)
    {
        // A device, such as /dev/stdout, is written to and never replaced.
        if (file.DirectoryName == "/dev")
        {
            using var device = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
