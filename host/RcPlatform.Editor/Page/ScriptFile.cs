using System.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>The script on disk. A version is the hash of its bytes, and a save must name the version that it replaces.</summary>
internal sealed class ScriptFile(string path)
{
    private const string Absent = "absent", ByteOrderMark = "\uFEFF";

    private readonly Lock _saving = new();

    public string Path { get; } = System.IO.Path.GetFullPath(path);

    public string Version => SourceFile.ReadIfPresent(Path)?.Sha256 ?? Absent;

    public FileContent Read()
    {
        var file = SourceFile.Read(Path);
        string text = Decode(file.Bytes);
        return text.Contains('\0')
            ? throw new InputException($"'{path}' is not a text file, so it cannot be a script.")
            : new FileContent(Path, new Uri(Path).AbsoluteUri, LineEnds.Plain(WithoutMark(text)), file.Sha256);
    }

    /// <exception cref="InputException">The file cannot be written. It is then unchanged.</exception>
    public SaveResult Save(SaveRequest request)
    {
        lock (_saving)
        {
            var old = SourceFile.ReadIfPresent(Path);
            if ((old?.Sha256 ?? Absent) is var version && version != request.Version)
            {
                return new SaveResult(version, old is null ? SaveResult.Deleted : SaveResult.Changed);
            }

            byte[] oldBytes = old?.Bytes ?? [];
            string oldText = Decode(oldBytes);
            string mark = oldText.StartsWith(ByteOrderMark[0]) ? ByteOrderMark : "";
            string text = mark + LineEnds.Restore(request.Text, WithoutMark(oldText));
            byte[] bytes = (request.AsUtf8 ? Encoding.UTF8 : TextEncoding.Of(oldBytes).Encoding).GetBytes(text);

            // A code page lacks most letters, and a run has to guess which code page it is.
            if (!request.AsUtf8 && Decode(bytes) != text)
            {
                return new SaveResult(version, SaveResult.NeedsUtf8);
            }

            if (old is null || !bytes.SequenceEqual(oldBytes))
            {
                Write(bytes);
            }

            return new SaveResult(new SourceFile(Path, bytes).Sha256);
        }
    }

    private static string Decode(byte[] bytes) => TextEncoding.Of(bytes).Encoding.GetString(bytes);

    private static string WithoutMark(string text) => text.StartsWith(ByteOrderMark[0]) ? text[1..] : text;

    private void Write(byte[] bytes)
    {
        // A rename would get round the protection.
        if (new FileInfo(Path) is { Exists: true, IsReadOnly: true })
        {
            throw new InputException($"Cannot write '{path}': it is read-only.");
        }

        AtomicFile.Write(Path, stream => stream.Write(bytes));
    }
}

internal sealed record FileContent(string Path, string Uri, string Text, string Version);

internal sealed record SaveRequest(string Text, string Version, bool AsUtf8 = false);

/// <summary>The version that is now on disk and, if nothing was saved, what the user must be asked.</summary>
internal sealed record SaveResult(string Version, string? Question = null)
{
    public const string Changed = "changed", Deleted = "deleted", NeedsUtf8 = "needsUtf8";
}
