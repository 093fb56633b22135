using System.Text;

namespace RcPlatform.Hosting;

/// <summary>Finds the files of a set of packages. It restores only a set that is new, or whose files have gone.</summary>
internal sealed class PackageStore(ScriptCache? cache)
{
    /// <summary>An editor compiles on every key, and must not ask the network each time.</summary>
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromSeconds(20);

    private readonly Dictionary<string, Attempt> _attempts = [];

    /// <summary>The sources are those that NuGet's configuration gives for <paramref name="folder"/>.</summary>
    /// <exception cref="InputException">The packages cannot be restored.</exception>
    public List<PackageFile> FilesOf(
        List<PackageRequest> packages, string folder, ScriptEnvironment environment, CancellationToken cancellation)
    {
        string key = $"{folder} {DotNetRestore.Platform} {string.Join(", ", packages)}";
        var attempt = AttemptAt(key);
        attempt.Turn.Wait(cancellation);
        try
        {
            if (attempt.Files?.TrueForAll(file => File.Exists(file.Path)) == true)
            {
                return attempt.Files;
            }

            if (attempt.Failure is not null && DateTime.UtcNow - attempt.FailedAt < PauseAfterFailure)
            {
                throw new InputException(attempt.Failure);
            }

            // The list is kept as a script with no code, so that it is as private as one, and checked and trimmed alike.
            var list = new SourceFile("packages", Encoding.UTF8.GetBytes(key));
            if (cache?.Find(list, environment) is not { } saved)
            {
                saved = new CompiledScript();
                saved.PackageFiles.AddRange(Restore(attempt, packages, folder, cancellation));
                cache?.Store(list, environment, saved);
            }

            return attempt.Files = saved.PackageFiles;
        }
        finally
        {
            attempt.Turn.Release();
        }
    }

    private static List<PackageFile> Restore(
        Attempt attempt, List<PackageRequest> packages, string folder, CancellationToken cancellation)
    {
        try
        {
            return DotNetRestore.Run(packages, folder, cancellation);
        }
        catch (InputException failure)
        {
            (attempt.Failure, attempt.FailedAt) = (failure.Message, DateTime.UtcNow);
            throw;
        }
    }

    private Attempt AttemptAt(string key)
    {
        lock (_attempts)
        {
            return _attempts.TryGetValue(key, out var known) ? known : _attempts[key] = new Attempt();
        }
    }

    private sealed class Attempt
    {
        public SemaphoreSlim Turn { get; } = new(1);

        public List<PackageFile>? Files { get; set; }

        public string? Failure { get; set; }

        public DateTime FailedAt { get; set; }
    }
}
