namespace RcPlatform.Hosting;

/// <summary>The part of a cache entry that lets a cached run warn exactly as the first did.</summary>
internal static class CachedWarnings
{
    private const int Unknown = 0;

    public static void Write(BinaryWriter writer, CompiledScript compiled)
    {
        writer.Write(compiled.Diagnostics.Count);
        foreach (var warning in compiled.Diagnostics)
        {
            writer.Write(warning.Message);
            writer.Write(warning.File!);
            writer.Write(warning.Line ?? Unknown);
            writer.Write(warning.Column ?? Unknown);
            writer.Write(warning.Id ?? "");
            writer.Write(warning.EndLine ?? Unknown);
            writer.Write(warning.EndColumn ?? Unknown);
        }

        writer.Write(compiled.Silences.Count);
        foreach (var silence in compiled.Silences)
        {
            writer.Write(silence.File);
            writer.Write(silence.Id);
            writer.Write(silence.FirstLine);
            writer.Write(silence.LastLine);
        }
    }

    public static void Read(BinaryReader reader, CompiledScript compiled)
    {
        int? Place() => reader.ReadInt32() is var place and not Unknown ? place : null;

        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            var (message, file) = (reader.ReadString(), reader.ReadString());
            compiled.Diagnostics.Add(new HostDiagnostic(isError: false, message, file, line: Place(), column: Place())
            {
                Id = reader.ReadString() is { Length: > 0 } id ? id : null,
                EndLine = Place(),
                EndColumn = Place(),
            });
        }

        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            compiled.Silences.Add(new Silence(reader.ReadString(), reader.ReadString(), reader.ReadInt32(), reader.ReadInt32()));
        }
    }
}
