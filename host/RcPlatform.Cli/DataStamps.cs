using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>The data files of one run under <c>--watch</c>, each stamped before the script read it.</summary>
internal sealed partial class DataStamps
{
    private readonly ConcurrentDictionary<string, FileStamps> _tables = new(), _others = new();

    public IEnumerable<string> Files => _tables.Keys.Union(_others.Keys);

    public void Note(string path, bool isTable) => (isTable ? _tables : _others).GetOrAdd(path, Stamp);

    /// <summary>
    /// A load table is only read, so a change during the run is the user's. Another file may be the script's own output, and
    /// would start it again without end: if the script writes files at all, those are stamped anew.
    /// </summary>
    public void AfterRun(IEnumerable<string> sources)
    {
        if (sources.Where(File.Exists).Any(MayWriteFiles))
        {
            foreach (string path in _others.Keys)
            {
                _others[path] = Stamp(path);
            }
        }
    }

    public bool HaveChanged() => _tables.Values.Concat(_others.Values).Any(stamps => stamps.HaveChanged());

    private static FileStamps Stamp(string path) => new(() => [path]);

    private static bool MayWriteFiles(string source)
    {
        try
        {
            return Path.GetExtension(source) is ".dll" || Writing().IsMatch(File.ReadAllText(source));
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            return true;
        }
    }

    [GeneratedRegex(@"File\.(Write|Append|Open|Create|Copy|Move|Delete)|FileInfo|Stream|Save|CheckAll|ResultsFile|Process")]
    private static partial Regex Writing();
}
