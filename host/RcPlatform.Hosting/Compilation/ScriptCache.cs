using System.Security.Cryptography;
using System.Text;

namespace RcPlatform.Hosting;

/// <summary>
/// Compiled scripts on disk, one file each. A file appears whole, by a rename, and carries a checksum, so processes need
/// no lock. Any trouble with the cache only means that the script is compiled again.
/// </summary>
internal sealed class ScriptCache(string root, long limit, HostLog log)
{
    public const long DefaultLimit = 32 << 20;

    private const string Extension = ".compiled";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private readonly string _folder = Path.GetFullPath(Path.Join(root, "compiled-scripts"));

    public static string? DefaultFolder()
    {
        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
        static string? Under(string? parent, string path) => Path.IsPathRooted(parent) ? Path.Join(parent, path) : null;

        return Variable("RCPLATFORM_CACHE") ?? (OperatingSystem.IsWindows()
            ? Under(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), @"RcPlatform\cache")
            : Under(Variable("XDG_CACHE_HOME"), "rcplatform") ?? Under(Variable("HOME"), ".cache/rcplatform"));
    }

    public CompiledScript? Find(SourceFile script, ScriptEnvironment environment)
    {
        try
        {
            var file = new FileInfo(PathOf(script, environment));
            if (!file.Exists || !IsPrivate())
            {
                return null;
            }

            var compiled = CacheEntry.Read(File.ReadAllBytes(file.FullName), file.Name);
            if (file.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1))
            {
                Try(() => file.LastWriteTimeUtc = DateTime.UtcNow);
            }

            return compiled;
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            log.Write?.CacheUnusable(_folder, error);
            return null;
        }
    }

    public void Store(SourceFile script, ScriptEnvironment environment, CompiledScript compiled)
    {
        string path = PathOf(script, environment);
        string draft = Path.Join(_folder, Guid.NewGuid().ToString("N") + Extension);
        Try(() =>
        {
            CreatePrivateFolder();
            File.WriteAllBytes(draft, CacheEntry.Write(compiled, Path.GetFileName(path)));
            File.Move(draft, path, overwrite: true);
        });
        Try(Trim);
    }

    private string PathOf(SourceFile script, ScriptEnvironment environment)
    {
        byte[] key = SHA256.HashData(Encoding.UTF8.GetBytes($"{environment.Fingerprint} {script.Sha256} {script.Path}"));
        return Path.Join(_folder, Convert.ToHexStringLower(key) + Extension);
    }

    /// <summary>What others could have written is never run. On Windows the user's profile is private already.</summary>
    private bool IsPrivate()
    {
        if (OperatingSystem.IsWindows())
        {
            return true;
        }

        return (File.GetUnixFileMode(_folder) & ~OwnerOnly & ~UnixFileMode.SetGroup) == 0;
    }

    private void CreatePrivateFolder()
    {
        if (Directory.Exists(_folder) && !IsPrivate())
        {
            Directory.Delete(_folder, recursive: true);
        }

        _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(_folder) : Directory.CreateDirectory(_folder, OwnerOnly);
    }

    /// <summary>Deletes what was used longest ago, and with it the drafts of processes that were killed.</summary>
    private void Trim()
    {
        long size = 0;
        var files = new DirectoryInfo(_folder).GetFiles("*" + Extension);
        foreach (var file in files.OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if (file.Exists && (size += file.Length) > limit)
            {
                Try(file.Delete);
            }
        }
    }

    private void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            log.Write?.CacheUnusable(_folder, error);
        }
    }
}
