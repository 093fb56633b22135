using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary>The script host of a long session. It is made anew when a plugin is rebuilt, so no old code gives results.</summary>
internal sealed class LiveHost(string[] pluginFolders, Func<string[], ScriptHost> create)
{
    private readonly Lock _loading = new();
    private FileStamps _plugins = FileStamps.OfPlugins(pluginFolders);
    private ScriptHost _host = create(pluginFolders);

    public string[] PluginFolders => pluginFolders;

    public ScriptHost Current
    {
        get
        {
            lock (_loading)
            {
                if (_plugins.HaveChanged())
                {
                    (_plugins, _host) = (FileStamps.OfPlugins(pluginFolders), create(pluginFolders));
                }

                return _host;
            }
        }
    }
}
