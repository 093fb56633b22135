using System.Text;

namespace RcPlatform;

/// <summary>Writes a file beside its place and then moves it there, so that a failure leaves an earlier file as it was.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException("The name of the file to write is empty.");
        }

        try
        {
            Replace(new FileInfo(path), Encoding.UTF8.GetBytes(text));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder." : error switch
            {
                DirectoryNotFoundException => "its folder does not exist.",
                UnauthorizedAccessException => "access is denied, or another program has it open.",
                _ => error.Message,
            };
            throw new InputException($"Cannot write '{path}': {cause}", error);
        }
    }

    private static void Replace(FileInfo file, byte[] bytes)
    {
        // A device, such as /dev/stdout, is written to and never replaced.
        if (file.DirectoryName == "/dev")
        {
            using var device = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            device.Write(bytes);
            return;
        }

        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        string draft = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                stream.Write(bytes);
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
