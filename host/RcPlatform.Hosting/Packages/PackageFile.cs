namespace RcPlatform.Hosting;

/// <summary>A library in NuGet's folder of packages. NuGet never changes one, so its path stands for its content.</summary>
internal sealed record PackageFile(string Path, bool IsNative)
{
    public string AssemblyName => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Whether a script must compile and run against it. What .NET or the host has, it gets from them.</summary>
    public bool IsNewTo(AssemblyMap map) => !IsNative && map.Find(AssemblyName) is null && !Framework.Contains(AssemblyName);

    /// <summary>Whether <c>DllImport(name)</c> means this file, with the prefix and the ending that the system adds.</summary>
    public bool IsImportedAs(string name)
    {
        string ending = OperatingSystem.IsWindows() ? ".dll" : OperatingSystem.IsMacOS() ? ".dylib" : ".so";
        string[] spellings = [name, name + ending, $"lib{name}", $"lib{name}{ending}"];
        return IsNative && spellings.Contains(System.IO.Path.GetFileName(Path), StringComparer.OrdinalIgnoreCase);
    }
}
