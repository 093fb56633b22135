using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp;

namespace RcPlatform.Reports.Tests;

public sealed partial class PrintTests
{
    [Fact]
    public async Task A_strength_check_prints_on_two_pages_and_a_whole_member_on_four()
    {
        var skew = new Forces(5000.kN, 4000.kNm, 150.kNm);
        (CheckResult Result, int MostPages)[] cases =
        [
            (Sample.Strength(Sample.Wall, skew), 2),
            .. BundledChecks.Types.Where(type => Named(type, "Strength")).Select(type => (Longest(type), 2)),
            .. BundledChecks.Types.Where(type => Named(type, "Beam") || Named(type, "Column")).Select(type => (Longest(type), 4)),
        ];

        await using var browser = await Browser.Launch();
        var page = await browser.NewPageAsync();
        var tooLong = new List<string>();
        foreach (var (result, mostPages) in cases)
        {
            await page.SetContentAsync(Sample.ReportOf(result).ToHtml(), new SetContentOptions { Timeout = 120_000 });
            await page.AddStyleTagAsync(new AddTagOptions { Content = "body > :not(.check) { display: none; }" });
            byte[] pdf = await page.PdfDataAsync(new() { PreferCSSPageSize = true, Timeout = 120_000 });
            int pages = PageObject().Count(Encoding.Latin1.GetString(pdf));
            Assert.NotEqual(0, pages);
            tooLong.AddRange(pages > mostPages ? [$"{result.Check.Name}: {pages} pages"] : []);
        }

        Assert.True(tooLong.Count == 0, string.Join('\n', tooLong));
    }

    private static bool Named(Type type, string ending) => type.Name.EndsWith(ending, StringComparison.Ordinal);

    private static CheckResult Longest(Type type) => BundledChecks.Results(type).MaxBy(result => result.Steps.Count);

    [GeneratedRegex(@"/Type /Page\b")]
    private static partial Regex PageObject();
}
