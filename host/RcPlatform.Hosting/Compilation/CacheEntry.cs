using System.Security.Cryptography;

namespace RcPlatform.Hosting;

/// <summary>A compiled script as bytes: the files that went into it, its warnings, its assembly and a checksum.</summary>
internal static class CacheEntry
{
    private const string Native = "native";

    public static byte[] Write(CompiledScript compiled, string key)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(key);
        writer.WriteAll(compiled.Sources.ConvertAll(file => new FileNote(file.Path, file.Sha256)));
        writer.WriteAll(compiled.Libraries.ConvertAll(file => new FileNote(file.Path, file.Sha256)));
        writer.WriteAll(compiled.PackageFiles.ConvertAll(file => new FileNote(file.Path, file.IsNative ? Native : "")));
        writer.WriteAll(compiled.MissingFiles.ConvertAll(path => new FileNote(path, "")));
        CachedWarnings.Write(writer, compiled);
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
        var compiled = new CompiledScript { IsFromCache = true };
        if (reader.ReadString() != key
            || !TryReadUnchanged(reader.ReadAll(), compiled.Sources) || !TryReadUnchanged(reader.ReadAll(), compiled.Libraries))
        {
            return null;
        }

        compiled.PackageFiles.AddRange(reader.ReadAll().ConvertAll(file => new PackageFile(file.Path, file.Note == Native)));
        if (!compiled.PackageFiles.TrueForAll(file => File.Exists(file.Path)))
        {
            return null;
        }

        compiled.MissingFiles.AddRange(reader.ReadAll().ConvertAll(file => file.Path));
        CachedWarnings.Read(reader, compiled);
        compiled.Image = reader.ReadBytes(reader.ReadInt32());
        return compiled.MissingFiles.Exists(File.Exists) ? null : compiled;
    }

    private static bool TryReadUnchanged(List<FileNote> hashes, List<SourceFile> files)
    {
        foreach (var (path, sha256) in hashes)
        {
            if (SourceFile.ReadIfPresent(path) is not { } file || file.Sha256 != sha256)
            {
                return false;
            }

            files.Add(file);
        }

        return true;
    }

    private static void WriteAll(this BinaryWriter writer, List<FileNote> files)
    {
        writer.Write(files.Count);
        foreach (var (path, note) in files)
        {
            writer.Write(path);
            writer.Write(note);
        }
    }

    private static List<FileNote> ReadAll(this BinaryReader reader)
    {
        var files = new List<FileNote>();
        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            files.Add(new FileNote(reader.ReadString(), reader.ReadString()));
        }

        return files;
    }

    private sealed record FileNote(string Path, string Note);
}
