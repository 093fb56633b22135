namespace RcPlatform.Cli.Tests;

public sealed class PluginsTests : CliTest
{
    [Fact]
    public async Task The_list_gives_versions_checks_options_services_and_classes()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        Sandbox.AddPlugin("Company", "CompanyBond");

        var (list, error) = await Exits(0, "plugins", "--plugins", "plugins");

        Assert.Empty(error);
        Assert.DoesNotContain("warning", list);
        Assert.Matches(@"Other classes\n(.*\n)* +new DbnEstimator\(", list);
        Assert.DoesNotMatch(@"BiaxialResistance\b|= null\n|(Provided|Length|Limit) = 0 mm|`", list);
        Assert.All(
            [
                $"RcPlatform.Dbn {Provenance.ProductVersion} (bundled)", "DbnStrength", "Dbn.Concrete(string name",
                "C25/30", "Trilinear", "DeflectionCheck", "Beam Beam (required)",
                "AcmeSquash: Mean stress", "Stress Limit = 10 MPa", "Exposure Exposure = Exposure.Mild (one of Mild, Severe)",
                "AcmeMaterials.Grades: Acme grade", "Grade 1, Grade 2", "CompanyBond supplies IBond (the default)",
                "Ec2Bond supplies IBond\n", "double GammaC = 1.5", "Stress Fctm (by class)", "Length Length (required)",
            ],
            text => Assert.Contains(text, list));
    }

    [Fact]
    public async Task A_plugins_own_folder_may_be_named()
    {
        Sandbox.AddPlugin("Acme", "Simple");

        var (list, error) = await Exits(0, "plugins", "--plugins", "plugins/Acme/");

        Assert.Empty(error);
        Assert.Contains("AcmeSquash", list);
    }

    [Fact]
    public async Task Bad_plugins_are_named_and_the_others_are_listed()
    {
        Sandbox.AddPlugin("Faulty", "Throwing");
        Sandbox.Write("plugins/Damaged/Damaged.dll", "This is no library.");

        var (list, error) = await Exits(0, "plugins", "--plugins", "plugins");

        Assert.Matches(@"NeedsLicence\n +warning: Its constructor threw InvalidOperationException: No licence file.", list);
        Assert.Contains("HasABug: Buggy check", list);
        Assert.Matches("^warning: The plugin Damaged .* is damaged", error);
    }

    [Fact]
    public async Task Plugins_come_from_the_environment_variable_and_never_from_the_working_directory()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        Assert.DoesNotContain("Acme", (await Exits(0, "plugins")).Out);

        Variables["RCPLATFORM_PLUGINS"] = Sandbox.Plugins;

        Assert.Contains("AcmeSquash", (await Exits(0, "plugins")).Out);
        Assert.Empty((await Exits(0, "plugins", "--plugins", "plugins/")).Error);
    }
}
