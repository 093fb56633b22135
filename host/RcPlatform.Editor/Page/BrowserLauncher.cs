using System.ComponentModel;
using System.Diagnostics;

namespace RcPlatform.Editor;

/// <summary>Opens the page in the user's browser.</summary>
internal sealed class BrowserLauncher : IDisposable
{
    private DirectoryInfo? _privateFolder;

    public bool TryOpen(string address)
    {
        try
        {
            string target = OperatingSystem.IsWindows() ? address : Redirection(address);
            Process.Start(new ProcessStartInfo(target) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    public void Dispose()
    {
        if (_privateFolder is { Exists: true })
        {
            _privateFolder.Delete(recursive: true);
        }
    }

    /// <summary>On Unix every user can read a command line, so the token goes by a file that only its owner can read.</summary>
    private string Redirection(string address)
    {
        _privateFolder = Directory.CreateTempSubdirectory("rcplatform-");
        string page = Path.Join(_privateFolder.FullName, "editor.html");
        File.WriteAllText(page, $"""<!doctype html><meta http-equiv="refresh" content="0; url={address}">""");
        return page;
    }
}
