using System.IO.Compression;
using System.IO.Hashing;

namespace RcPlatform;

/// <summary>The parts of an xlsx file, by the names that its links give them.</summary>
internal static class ZipParts
{
    public static ZipArchiveEntry? Find(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry => Resolve("", entry.FullName).Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The name of the part that a link leads to. It may begin with "/", "./" or "../".</summary>
    public static string Resolve(string source, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/');
        List<string> steps = target.StartsWith('/') ? [] : [.. source.Split('/')[..^1]];
        foreach (string step in target.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step != "..")
            {
                steps.Add(step);
            }
            else if (steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
        }

        return string.Join('/', steps);
    }

    /// <summary>The part that lists another's links.</summary>
    public static string LinksOf(string part) => Resolve(part, $"_rels/{part.Split('/')[^1]}.rels");

    /// <summary><see cref="ZipArchive"/> checks no checksum, and one wrong bit can turn a force into another.</summary>
    public static void Verify(ZipArchiveEntry part)
    {
        using var stream = part.Open();
        var checksum = new Crc32();
        checksum.Append(stream);
        if (checksum.GetCurrentHashAsUInt32() != part.Crc32)
        {
            throw new InvalidDataException($"Its part '{part.FullName}' does not match its checksum.");
        }
    }
}
