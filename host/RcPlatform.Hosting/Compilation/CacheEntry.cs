using System.Security.Cryptography;

namespace RcPlatform.Hosting;

/// <summary>A compiled script as bytes: the files that went into it, its warnings, its assembly and a checksum.</summary>
internal static class CacheEntry
{
    public static byte[] Write(CompiledScript compiled, string key)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        void WriteAll<T>(List<T> items, Func<T, string> first, Func<T, string> second)
        {
            writer.Write(items.Count);
            foreach (var item in items)
            {
                writer.Write(first(item));
                writer.Write(second(item));
            }
        }

        writer.Write(key);
        WriteAll(compiled.Sources, file => file.Path, file => file.Sha256);
        WriteAll(compiled.Libraries, file => file.Path, file => file.Sha256);
        WriteAll(compiled.MissingFiles, path => path, _ => "");
        WriteAll(compiled.Diagnostics, warning => warning.File!, warning => warning.Message);
        writer.Write(compiled.Image.Length);
        writer.Write(compiled.Image);
        writer.Write(SHA256.HashData(stream.ToArray()));
        return stream.ToArray();
    }

    /// <summary>The script, or null if the entry is damaged or one of its files has changed.</summary>
    public static CompiledScript? Read(byte[] entry, string key)
    {
        int length = entry.Length - SHA256.HashSizeInBytes;
        if (length <= 0 || !SHA256.HashData(entry.AsSpan(0, length)).SequenceEqual(entry.AsSpan(length)))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(entry));
        bool ReadAll(Func<string, string, bool> accept)
        {
            for (int count = reader.ReadInt32(); count > 0; count--)
            {
                if (!accept(reader.ReadString(), reader.ReadString()))
                {
                    return false;
                }
            }

            return true;
        }

        var compiled = new CompiledScript { IsFromCache = true };
        bool isCurrent = reader.ReadString() == key
            && ReadAll((path, sha256) => AddIfUnchanged(compiled.Sources, path, sha256))
            && ReadAll((path, sha256) => AddIfUnchanged(compiled.Libraries, path, sha256))
            && ReadAll((path, _) => Add(compiled.MissingFiles, path) && !File.Exists(path))
            && ReadAll((path, message) => Add(compiled.Diagnostics, new HostDiagnostic(isError: false, message, path)));
        if (!isCurrent)
        {
            return null;
        }

        compiled.Image = reader.ReadBytes(reader.ReadInt32());
        return compiled;
    }

    private static bool AddIfUnchanged(List<SourceFile> files, string path, string sha256) =>
        SourceFile.ReadIfPresent(path) is { } file && file.Sha256 == sha256 && Add(files, file);

    private static bool Add<T>(List<T> items, T item)
    {
        items.Add(item);
        return true;
    }
}
