using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;

namespace RcPlatform.Hosting.Tests;

/// <summary>
/// A sample that begins with <c>using RcPlatform;</c> is a file of a project. Any other is a script. The tutorial, which shows a
/// slip, is run by the command's tests.
/// </summary>
public sealed partial class DocumentationTests : HostTest
{
    private const string ImplicitUsings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks; global using Microsoft.Extensions.Hosting;

        """;

    /// <summary>ASP.NET Core imports a class of this name into every file.</summary>
    private const string AsInAspNetCore = "namespace Microsoft.Extensions.Hosting { public class HostOptions; }";

    public static TheoryData<string, int> Samples =>
    [
        .. Repository.Files("docs", "*.md").Append("README.md").Except(["docs/tutorial.md"])
            .SelectMany(page => SamplesOn(page).Select((_, index) => (page, index + 1))),
    ];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_compiles(string page, int number)
    {
        string code = SamplesOn(page).ElementAt(number - 1);
        if (code.StartsWith("using RcPlatform;", StringComparison.Ordinal))
        {
            var references = new AssemblyMap().Assemblies.Append(typeof(ILogger).Assembly).Select(assembly => assembly.Location);
            string web = Sandbox.Write("Web.dll", Compiler.Build("Web", AsInAspNetCore, []));
            Assert.NotEmpty(Compiler.Build("Sample", ImplicitUsings + code, references.Append(web)));
        }
        else
        {
            var script = new SourceFile(Repository.PathOf("scripts/sample.csx"), Encoding.UTF8.GetBytes(code));
            Assert.Empty(ScriptCompiler.Compile(script, Plain.Environment, Token).Diagnostics.Select(error => error.ToString()));
        }
    }

    private static IEnumerable<string> SamplesOn(string page) =>
        Block().Matches(File.ReadAllText(Repository.PathOf(page))).Select(block => block.Groups[1].Value);

    [GeneratedRegex(@"^ *```(?:csharp|cs|csx)\r?\n(.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
