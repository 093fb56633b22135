namespace RcPlatform;

/// <summary>A file that is opened for each pass over it, and must not change during or between them.</summary>
internal sealed class InputFile
{
    private readonly (long Length, DateTime Written) _stamp;

    public InputFile(string path)
    {
        Name = string.IsNullOrWhiteSpace(path) ? throw new InputException("The name of the load table's file is empty.") : path;
        using var stream = Open(path);
        (FullPath, _stamp) = (stream.Name, StampOf(stream));
        ShortName = Path.IsPathRooted(path) ? WorkingFolder.Relative(FullPath) ?? Path.GetFileName(FullPath) : path;
        var start = new byte[4096];
        Start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    /// <summary>The path as the user gave it.</summary>
    public string Name { get; }

    public string FullPath { get; }

    /// <summary>The name for a report, which goes to other people and should not show the folders of this machine.</summary>
    public string ShortName { get; }

    public long Length => _stamp.Length;

    /// <summary>The first few thousand bytes.</summary>
    public byte[] Start { get; }

    /// <summary>Whether another version now stands in its place.</summary>
    public bool HasChanged
    {
        get
        {
            try
            {
                using var stream = Open(FullPath);
                return StampOf(stream) != _stamp;
            }
            catch (InputException)
            {
                // What was read of a file that has since been deleted or locked is still of one version.
                return false;
            }
        }
    }

    public void RequireUnchanged()
    {
        if (HasChanged)
        {
            throw Changed();
        }
    }

    public FileStream Open()
    {
        var stream = Open(FullPath);
        if (StampOf(stream) != _stamp)
        {
            stream.Dispose();
            throw Changed();
        }

        return stream;
    }

    /// <summary>Whether a path leads to this file. Its length and time tell through links and in any letter case.</summary>
    public bool IsAt(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using var stream = Open(path);
        return stream.Name == FullPath || (StampOf(stream) == _stamp && BeginsAlike(stream));
    }

    public InputException Error(string cause, Exception? error = null) => new($"{Name}: {cause}", error);

    public InputException Changed() => Error("the file has changed since its header was read. Run the script again.");

    public InputException Damaged(Exception error) => Error($"the file is damaged or cannot be read. {error.Message}", error);

    private static (long, DateTime) StampOf(FileStream stream) =>
        (stream.Length, File.GetLastWriteTimeUtc(stream.SafeFileHandle));

    private bool BeginsAlike(FileStream stream)
    {
        var start = new byte[Start.Length];
        stream.ReadExactly(start);
        return start.SequenceEqual(Start);
    }

    private FileStream Open(string path)
    {
        try
        {
            // Excel keeps a file open for writing while it shows it.
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
            if (stream.CanSeek)
            {
                return stream;
            }

            stream.Dispose();
            throw Error("a load table is read more than once, so it must be a file and not a pipe.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder." : error switch
            {
                FileNotFoundException or DirectoryNotFoundException => $"there is no file at '{Path.GetFullPath(path)}'.",
                UnauthorizedAccessException => "access is denied.",
                _ => error.Message,
            };
            throw new InputException($"Cannot read '{path}': {cause}", error);
        }
    }
}
