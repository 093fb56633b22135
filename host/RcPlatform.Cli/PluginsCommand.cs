using System.CommandLine;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary><c>rcplatform plugins</c>.</summary>
internal sealed class PluginsCommand : Command
{
    private const int Width = 110;

    private readonly PluginsOption _plugins = new();

    public PluginsCommand()
        : base("plugins", "List each plugin's checks with their options, its services and its material classes.")
    {
        Add(_plugins);
        SetAction(List);
    }

    private static void Print(ListingItem item, string indent)
    {
        string line = indent;
        foreach (string phrase in item.Text.Replace(", ", ",\n", StringComparison.Ordinal).Split('\n'))
        {
            if (line.Length + phrase.Length > Width && !string.IsNullOrWhiteSpace(line))
            {
                Terminal.Out.WriteLine(line.TrimEnd());
                line = indent + (item.Children.Count > 0 ? "    " : "  ");
            }

            line += phrase + " ";
        }

        Terminal.Out.WriteLine(line.TrimEnd());
        foreach (var child in item.Children)
        {
            Print(child, indent + "  ");
        }
    }

    private void List(ParseResult parsed)
    {
        var host = PluginsOption.CreateHost(_plugins.Folders(parsed));
        foreach (var plugin in host.Plugins)
        {
            Print(new PluginListing(host.Composer, plugin).Describe(), "");
            Terminal.Out.WriteLine();
        }

        Print(PluginListing.OfTheCore(host.Composer), "");
        if (host.Plugins.Count == 0)
        {
            Terminal.Out.WriteLine("No plugin is loaded.");
        }
    }
}
