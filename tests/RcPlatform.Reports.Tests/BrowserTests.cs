using System.Collections.Concurrent;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace RcPlatform.Reports.Tests;

public sealed class BrowserTests : IDisposable
{
    /// <summary>A4 less the page's margins, in CSS pixels.</summary>
    private const int PrintedWidth = 688;

    private readonly string _path = Path.Join(Path.GetTempPath(), $"{Guid.NewGuid()}.html");

    public void Dispose() => File.Delete(_path);

    [Theory]
    [InlineData("")]
    [InlineData("'DejaVu Sans', Verdana")] // Wider fonts, which a machine with no Arial falls back on.
    public async Task A_report_is_laid_out_on_screen_and_on_A4_with_no_error_and_no_request(string font)
    {
        await using var browser = await Browser.Launch();
        var page = await browser.NewPageAsync();
        var (messages, requests) = (new ConcurrentQueue<string>(), new ConcurrentQueue<string>());
        page.Console += (_, console) => messages.Enqueue(console.Message.Text);
        page.PageError += (_, error) => messages.Enqueue(error.Message);
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);

        var report = Showcase.Report();
        BundledChecks.Types.ToList().ForEach(type => report.Add(type.Name, BundledChecks.Judged(type)));
        var longest = report.Checks.SelectMany(check => check.Result.Steps).MaxBy(step => step.ToString().Length);
        report.Add(new Table("A step in a table", ["Step", "Working"], [[longest.Description, longest]]));
        report.SaveHtml(_path);
        string address = new Uri(_path).AbsoluteUri;
        await page.GoToAsync(address, timeout: 120_000);
        if (font != "")
        {
            await page.AddStyleTagAsync(new AddTagOptions { Content = $"body, svg {{ font-family: {font}; }}" });
        }

        string findFaults = await File.ReadAllTextAsync(
            Path.Join(AppContext.BaseDirectory, "layout-faults.js"), TestContext.Current.CancellationToken);
        foreach (var (medium, width) in new[] { (MediaType.Screen, 1280), (MediaType.Print, PrintedWidth) })
        {
            await page.EmulateMediaTypeAsync(medium);
            await page.SetViewportAsync(new() { Width = width, Height = 1000 });
            string[] faults = await page.EvaluateExpressionAsync<string[]>($"({findFaults})()");
            Assert.True(faults.Length == 0, $"{medium}:\n{string.Join('\n', faults)}");
        }

        Task<int> Count(string selector) => page.EvaluateFunctionAsync<int>("s => document.querySelectorAll(s).length", selector);
        Assert.Equal(Sample.Page(report).WithClass("symbol").Count(), await Count(".equation .symbol math"));
        Assert.True(await Count("figure svg") > 3 * Sample.Sections.Count());
        Assert.DoesNotContain("could not be made", await page.GetContentAsync());
        Assert.Empty(messages);
        Assert.Equal([address], requests);
    }
}
