using System.Text.RegularExpressions;

namespace RcPlatform.Hosting;

/// <summary>What <c>#r "nuget: Name, 1.2.3"</c> asks for. Both parts are safe to write into a project file.</summary>
internal sealed partial record PackageRequest(string Name, string Version)
{
    private const string Prefix = "nuget:";

    public static bool IsMeant(string reference) => reference.TrimStart().StartsWith(Prefix, StringComparison.OrdinalIgnoreCase);

    public static PackageRequest Parse(string reference)
    {
        string[] parts = reference.TrimStart()[Prefix.Length..].Split(',', 2, StringSplitOptions.TrimEntries);
        string name = parts[0], version = parts is [_, var given] ? given : "";
        if (!PackageName().IsMatch(name))
        {
            throw new InputException($"'{name}' is not the name of a package. Write #r \"nuget: Name, 1.2.3\".");
        }

        // NuGet's own way to say "exactly".
        version = version is ['[', .. var inside, ']'] ? inside : version;
        return ExactVersion().IsMatch(version) ? new PackageRequest(name, version) : throw new InputException(
            $"The package {name} needs an exact version, so that the calculation can be repeated. "
            + $"Write it in full, as in #r \"nuget: {name}, 1.2.3\".");
    }

    public override string ToString() => $"{Name} {Version}";

    [GeneratedRegex(@"^\w+([.-]\w+)*\z")]
    private static partial Regex PackageName();

    [GeneratedRegex(@"^[0-9]+(\.[0-9]+){2,3}(-[0-9A-Za-z.-]+)?(\+[0-9A-Za-z.-]+)?\z")]
    private static partial Regex ExactVersion();
}
