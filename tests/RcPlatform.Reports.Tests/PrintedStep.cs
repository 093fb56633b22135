using System.Xml.Linq;

namespace RcPlatform.Reports.Tests;

/// <summary>One equation of a page, read back from its MathML. A side that is not printed is null.</summary>
internal sealed record PrintedStep(string Symbol, string Formula, string Numbers, string Value, string Converted = null)
{
    public static List<PrintedStep> In(Report report) =>
    [
        .. Sample.Page(report).WithClass("equation").Select(equation => new PrintedStep(
            Side(equation, "symbol"), Side(equation, "formula"), Side(equation, "numbers"), Side(equation, "value"),
            Side(equation, "converted"))),
    ];

    /// <summary>Asserts that the numbers give the value to one of its last digit: the fifth, or a utilisation's last.</summary>
    public void AssertAddsUp()
    {
        string number = Value.Split(' ', '≤', '>', '°')[0];
        double printed = Calculator.Evaluate(number), worked = Calculator.Evaluate(Numbers);
        worked = Value.EndsWith('°') ? double.RadiansToDegrees(worked) : worked;
        double lastDigit = Value is [.., '≤' or '>', '1']
            ? LastDigitOfUtilisation(number, printed)
            : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(printed))) - 4);
        Assert.True(worked == printed || Math.Abs(worked - printed) <= lastDigit * (1 + 1e-6), $"{this} works out as {worked}");
    }

    private static double LastDigitOfUtilisation(string number, double printed) =>
        printed >= 1e4 ? 0.01 * printed : Math.Pow(10, -number.Split('.')[1].Length);

    private static string Side(XElement equation, string name) =>
        equation.WithClass(name).Select(side => Calculator.Read(side).TrimStart('=')).SingleOrDefault();
}
