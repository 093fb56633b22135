using System.Text;

namespace RcPlatform.Editor.Tests;

public sealed class SavingTests : IDisposable
{
    private readonly Sandbox _sandbox = new();

    public void Dispose() => _sandbox.Dispose();

    [Theory]
    [InlineData(65001, "// Балка 1\nvar a = 1;\n")]
    [InlineData(65001, "\uFEFF// Балка 1\r\nvar a = 1;\r\n")]
    [InlineData(1200, "\uFEFF// Балка 1\r\nvar a = 1;")]
    [InlineData(1201, "// Балка 1\r\nvar a = 1;\r\n")]
    [InlineData(1251, "// Балка перекриття\r\nvar a = 1;\r\n")]
    [InlineData(1252, "// Träger Ø20\rvar a = 1;\r")]
    [InlineData(65001, "// Mixed\n\r\n\nvar a = 1;\r\n// ends\r\n")]
    public void Only_what_was_edited_changes(int codePage, string text)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var file = new ScriptFile(_sandbox.Write("a.csx", encoding.GetBytes(text)));
        var content = file.Read();

        var saved = file.Save(new SaveRequest(content.Text.Replace("a = 1", "a = 2", StringComparison.Ordinal), content.Version));

        Assert.DoesNotContain(content.Text, sign => sign is '\r' or '\uFEFF');
        Assert.Equal(new SaveResult(file.Version), saved);
        Assert.Equal(encoding.GetBytes(text.Replace("a = 1", "a = 2", StringComparison.Ordinal)), File.ReadAllBytes(file.Path));
        Assert.Single(Directory.GetFiles(_sandbox.Folder));
    }

    [Fact]
    public void Text_that_the_code_page_cannot_hold_is_saved_only_as_UTF8_and_when_asked()
    {
        byte[] old = Encoding.Latin1.GetBytes("// Träger\r\n");
        var file = new ScriptFile(_sandbox.Write("a.csx", old));
        var request = new SaveRequest("// Träger\nvar σ = 1;\n", file.Version);

        Assert.Equal(SaveResult.NeedsUtf8, file.Save(request).Question);
        Assert.Equal(old, File.ReadAllBytes(file.Path));
        Assert.Null(file.Save(request with { AsUtf8 = true }).Question);
        Assert.Equal("// Träger\r\nvar σ = 1;\r\n"u8, File.ReadAllBytes(file.Path));
    }

    [Theory]
    [InlineData("theirs", SaveResult.Changed)]
    [InlineData(null, SaveResult.Deleted)]
    public void A_file_that_changed_on_disk_is_replaced_only_by_a_save_that_knows_of_it(string? onDisk, string question)
    {
        var file = new ScriptFile(_sandbox.Write("a.csx", "first"));
        string opened = file.Version;
        File.Delete(file.Path);
        if (onDisk is not null)
        {
            _sandbox.Write("a.csx", onDisk);
        }

        var refused = file.Save(new SaveRequest("mine", opened));

        Assert.Equal((question, onDisk), (refused.Question, File.Exists(file.Path) ? File.ReadAllText(file.Path) : null));
        Assert.Null(file.Save(new SaveRequest("mine", refused.Version)).Question);
        Assert.Equal("mine", File.ReadAllText(file.Path));
    }

    [Fact]
    public void A_read_only_file_is_left_alone()
    {
        var file = new ScriptFile(_sandbox.Write("a.csx", "issued"));
        new FileInfo(file.Path).IsReadOnly = true;

        var refusal = Assert.Throws<InputException>(() => file.Save(new SaveRequest("mine", file.Version)));

        Assert.Contains("read-only", refusal.Message);
        Assert.Equal("issued", File.ReadAllText(file.Path));
    }
}
