namespace RcPlatform.Hosting;

/// <summary>
/// The sizes and times of some files at one moment. Asking again and again sees an editor's save-by-rename and a network
/// drive's changes, which the system's notifications can miss.
/// </summary>
internal sealed class FileStamps
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);
    private static readonly EnumerationOptions OneLevelDown = new() { RecurseSubdirectories = true, MaxRecursionDepth = 1 };

    private readonly Func<IEnumerable<string>> _files;
    private string _stamps;

    public FileStamps(Func<IEnumerable<string>> files)
    {
        _files = files;
        _stamps = Read();
    }

    public IEnumerable<string> Files => _files();

    public static FileStamps OfPlugins(string[] folders) =>
        new(() => folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder, "*.dll", OneLevelDown)));

    public static void WaitUntil(Func<bool> condition)
    {
        while (!condition())
        {
            Thread.Sleep(Interval);
        }
    }

    public bool HaveChanged() => Read() != _stamps;

    /// <summary>Lets an editor or a build finish writing.</summary>
    public void WaitUntilStill()
    {
        string earlier;
        do
        {
            Thread.Sleep(Interval);
            (earlier, _stamps) = (_stamps, Read());
        }
        while (earlier != _stamps);
    }

    private static string Stamp(string path)
    {
        var file = new FileInfo(path);
        file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        return $"{path} {file.Length} {file.LastWriteTimeUtc.Ticks}";
    }

    private string Read()
    {
        try
        {
            return string.Join('\n', Files.Where(File.Exists).Select(Stamp));
        }
        catch (IOException)
        {
            // A file went while it was looked at, which is a change too.
            return "";
        }
    }
}
