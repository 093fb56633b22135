using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace RcPlatform.Reports.Tests;

internal static partial class Leftovers
{
    /// <summary>Asserts that nothing is in SI units outside the formulas that keep their code's units.</summary>
    public static void AssertHasNoSIValue(this XElement page)
    {
        var body = new XElement(page.Element("body"));
        body.WithClass("equation").Where(step => step.WithClass("stated").Any() || step.WithClass("converted").Any()).Remove();
        string found = string.Join('\n', SIValue().Matches(string.Join(' ', body.DescendantNodes().OfType<XText>())));
        Assert.True(found.Length == 0, found);
    }

    // A whole number after Ø is a bar's size in millimetres.
    [GeneratedRegex(@".{0,50}(\b(mm|kN|kNm|MPa|GPa)\b|\d\sc?m\b|Ø\d+(?![\d.]|\sin))")]
    private static partial Regex SIValue();
}
