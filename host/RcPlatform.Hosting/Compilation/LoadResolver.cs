using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace RcPlatform.Hosting;

/// <summary>Finds and reads the files of <c>#load</c>, and records them for the cache.</summary>
internal sealed class LoadResolver(CompiledScript compiled) : SourceReferenceResolver
{
    public SourceText Decode(SourceFile file)
    {
        var encoding = TextEncoding.Of(file.Bytes);
        string text = encoding.Encoding.GetString(file.Bytes).TrimStart('\uFEFF');
        if (text.Contains('\0'))
        {
            throw new InputException($"'{file.Path}' is not a text file, so it cannot be a script.");
        }

        if (encoding.IsGuess)
        {
            string message = $"The file is not Unicode, and was read as {encoding.Name}. Save it as UTF-8 to leave no doubt.";
            compiled.Diagnostics.Add(new HostDiagnostic(isError: false, message, file.Path));
        }

        return SourceText.From(text, Encoding.UTF8);
    }

    public override string? NormalizePath(string path, string? baseFilePath) =>
        baseFilePath is null ? path : SourceFile.Locate(path, baseFilePath);

    public override string? ResolveReference(string path, string? baseFilePath)
    {
        string fullPath = NormalizePath(path, baseFilePath)!;
        if (File.Exists(fullPath))
        {
            return fullPath;
        }

        compiled.MissingFiles.Add(fullPath);
        return null;
    }

    public override SourceText ReadText(string resolvedPath)
    {
        var file = SourceFile.Read(resolvedPath);
        compiled.Sources.Add(file);
        return Decode(file);
    }

    public override Stream OpenRead(string resolvedPath) => File.OpenRead(resolvedPath);

    public override bool Equals(object? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
