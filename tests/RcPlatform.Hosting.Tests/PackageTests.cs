namespace RcPlatform.Hosting.Tests;

public sealed class PackageTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Fact]
    public async Task An_application_must_allow_packages_even_where_another_has_cached_the_script()
    {
        new PackageFeed(_sandbox).WithLoads();
        string script = _sandbox.Write("a.csx", "#r \"nuget: Office.Loads, 1.2.3\"\nreturn Office.Loads.Design(4);");
        Task<ScriptResult> Run(bool isAllowed) => new ScriptHost(new() { CacheFolder = _sandbox.Cache, AllowNuGet = isAllowed })
            .RunFileAsync(script, cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(6.0, (await Run(isAllowed: true)).ReturnValue);
        Assert.Contains("HostOptions.AllowNuGet", Assert.Single((await Run(isAllowed: false)).Diagnostics).Message);
    }
}
