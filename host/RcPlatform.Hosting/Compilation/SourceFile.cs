using System.Security.Cryptography;

namespace RcPlatform.Hosting;

/// <summary>A file that goes into a script, read once, so that what is hashed is what is compiled or loaded.</summary>
/// <param name="path">The full path.</param>
/// <param name="bytes">The content.</param>
internal sealed class SourceFile(string path, byte[] bytes)
{
    public string Path => path;

    public byte[] Bytes => bytes;

    public string Sha256 => field ??= Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static SourceFile Read(string path)
    {
        try
        {
            return new SourceFile(System.IO.Path.GetFullPath(path), File.ReadAllBytes(path));
        }
        catch (Exception error) when (error.IsAboutAFile() || error is ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder."
                : File.Exists(path) ? error.Message
                : "there is no such file.";
            throw new InputException($"Cannot read '{path}': {cause}", error);
        }
    }

    public static SourceFile? ReadIfPresent(string path) => File.Exists(path) ? Read(path) : null;

    /// <summary>The full path of a file that another names. Either slash parts folders, on every system.</summary>
    public static string Locate(string path, string namedIn) =>
        System.IO.Path.GetFullPath(path.Replace('\\', '/'), new FileInfo(namedIn).DirectoryName!);
}
