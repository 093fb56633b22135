using System.Collections.Concurrent;
using System.Text.Json;
using PuppeteerSharp;

namespace RcPlatform.Editor.Tests;

public sealed class BrowserTests : IAsyncDisposable
{
    private const string ReportText = "document.querySelector('iframe')?.contentDocument?.body?.innerText";
    private const string ReportFitsItsFrame =
        "(frame => (frame.scrollTo(1000, 0), frame.scrollX <= 1))(document.querySelector('iframe').contentWindow)";

    private readonly Tool _tool = new();
    private readonly ConcurrentBag<string> _faults = [];
    private IBrowser _browser;
    private IPage _page;

    private string OnDisk => File.ReadAllText(_tool.Sandbox.PathOf("beam.csx"));

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }

        _tool.Dispose();
    }

    [Fact]
    public async Task An_engineer_types_completes_mends_saves_and_sees_the_report_change()
    {
        await Open();
        await Sees(ReportText, "Strength at midspan");
        await Sees(TextOf("#verdict"), "PASS");

        await Control("End");
        await _page.Keyboard.TypeAsync("\nCheck(\"Support\", new Ec2Strength(), beam, new Forces(Mx: 900.kNm");
        await Sees(TextOf(".suggest-widget.visible .focused"), "kNm");
        await _page.Keyboard.PressAsync("Escape");
        await _page.Keyboard.TypeAsync("));\nReport.Head");
        await Sees(TextOf(".suggest-widget.visible .focused"), "Heading");
        await _page.Keyboard.PressAsync("Tab");
        await _page.Keyboard.TypeAsync("(\"<b>Typed</b>\" + nope);");
        await Sees(TextOf("#problems"), "'nope'");
        await _page.WaitForSelectorAsync(".squiggly-error");

        await Control("s");
        await Sees(TextOf("#stale"), "This report is stale. The script has an error.");
        for (int i = 0; i < " + nope);".Length; i++)
        {
            await _page.Keyboard.PressAsync("Backspace");
        }

        await _page.Keyboard.TypeAsync(");");
        await _page.WaitForExpressionAsync($"{TextOf("#problems")} === ''");
        await Control("s");
        await Sees(TextOf("#verdict"), "FAIL");

        await Sees(ReportText, "<b>Typed</b>");
        await Sees(TextOf("#output"), "Support: ");
        Assert.True(await _page.EvaluateExpressionAsync<bool>("document.querySelector('#stale').hidden"));
        string sandbox = await _page.EvaluateExpressionAsync<string>("document.querySelector('iframe').sandbox.value");
        Assert.Equal("allow-same-origin", sandbox);
        Assert.True(await _page.EvaluateExpressionAsync<bool>(ReportFitsItsFrame));
        Assert.EndsWith("Report.Heading(\"<b>Typed</b>\");", OnDisk);
        Assert.Empty(_faults);
    }

    [Fact]
    public async Task Unsaved_text_survives_a_runaway_script_a_change_on_disk_and_a_closed_tab()
    {
        _tool.Sandbox.Write("beam.csx", "Console.WriteLine(\"Started\");\nwhile (true) System.Threading.Thread.Sleep(1);\n");
        await Open();
        await Sees(TextOf("#output"), "Started");
        await _page.Keyboard.TypeAsync("throw new InputException(\"Mine\");\n");
        await _page.ClickAsync("#stop");
        await Sees(TextOf("#verdict"), "stopped");

        var asked = new TaskCompletionSource<Dialog>();
        _page.Dialog += (_, opened) => asked.TrySetResult(opened.Dialog);
        await _page.EvaluateExpressionAsync("setTimeout(() => location.reload())");
        var dialog = await asked.Task.WaitAsync(_tool.Patience);
        Assert.Equal(DialogType.BeforeUnload, dialog.DialogType);
        await dialog.Dismiss();

        _tool.Sandbox.Write("beam.csx", "// Theirs");
        await Control("s");
        await Sees(TextOf("#notice"), "changed by another program");
        Assert.Equal("// Theirs", OnDisk);

        await _page.EvaluateExpressionAsync("document.querySelector('#notice button').click()");
        await Sees(TextOf("#problems"), "Line 1: Mine");
        Assert.StartsWith("throw new InputException(\"Mine\");", OnDisk);

        // With nothing unsaved, the page simply follows the file.
        _tool.Sandbox.Write("beam.csx", "// Theirs again");
        await Sees("monaco.editor.getModels()[0].getValue()", "// Theirs again");
        Assert.Empty(_faults);
    }

    private static string TextOf(string selector) => $"document.querySelector('{selector}')?.textContent";

    private async Task Open()
    {
        _browser = await Reports.Tests.Browser.Launch();
        var (_, address) = await _tool.Edit("beam.csx");
        _page = await _browser.NewPageAsync();
        _page.DefaultTimeout = _page.DefaultNavigationTimeout = 300_000;
        string[] own = [$"http://{address.Authority}/", $"blob:http://{address.Authority}/", "data:"];
        void Note(bool isFault, string text)
        {
            if (isFault)
            {
                _faults.Add(text);
            }
        }

        _page.PageError += (_, thrown) => _faults.Add(thrown.Message);
        _page.Console += (_, said) => Note(said.Message.Type is ConsoleType.Error or ConsoleType.Warning, said.Message.Text);
        _page.Request += (_, sent) =>
            Note(!own.Any(start => sent.Request.Url.StartsWith(start, StringComparison.Ordinal)), sent.Request.Url);
        await _page.SetViewportAsync(new() { Width = 1366, Height = 700 });
        await _page.GoToAsync(address.AbsoluteUri);
    }

    private async Task Sees(string expression, string text)
    {
        try
        {
            string condition = $"{expression}?.includes({JsonSerializer.Serialize(text)})";
            await _page.WaitForExpressionAsync(condition, new() { PollingInterval = 100 });
        }
        catch (WaitTaskTimeoutException)
        {
            string shown = await _page.EvaluateExpressionAsync<string>("document.body.innerText");
            Assert.Fail($"'{text}' did not appear in {expression}.\n{string.Join('\n', _faults)}\n{shown}");
        }
    }

    private async Task Control(string key)
    {
        await _page.Keyboard.DownAsync("Control");
        await _page.Keyboard.PressAsync(key);
        await _page.Keyboard.UpAsync("Control");
    }
}
