using System.Globalization;
using System.Xml.Linq;

namespace RcPlatform.Reports.Tests;

/// <summary>Does what a checker does: reads typeset numbers and works them out. It shares no code with the report.</summary>
internal sealed class Calculator
{
    private readonly string _text;
    private int _at;

    private Calculator(string text) => _text = text + "$";

    public static double Evaluate(string text)
    {
        var calculator = new Calculator(text);
        double value = calculator.Sum();
        calculator.Expect("$");
        return value;
    }

    /// <summary>MathML as it would be typed. Only fractions, roots and exponents group without brackets.</summary>
    public static string Read(XElement element)
    {
        string[] parts = [.. element.Elements().Select(Read)];
        return element.Name.LocalName switch
        {
            "mfrac" => $"({parts[0]})/({parts[1]})",
            "msqrt" => $"√({string.Concat(parts)})",
            "msup" => $"{parts[0]}^({parts[1]})",
            "msub" => $"{parts[0]}_{parts[1]}",
            "msubsup" => $"{parts[0]}_{parts[1]}^({parts[2]})",
            "mo" when element.Value == "|" => (string)element.Attribute("form") == "prefix" ? "abs(" : ")",
            _ => element.HasElements ? string.Concat(parts) : element.Value.Replace('\u00A0', ' '),
        };
    }

    private double Sum()
    {
        double value = Take("−") ? -Product() : Product();
        while (_text[_at] is '+' or '−')
        {
            value += _text[_at++] == '+' ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        double value = Power();
        while (_text[_at] is '·' or '/')
        {
            value = _text[_at++] == '·' ? value * Power() : value / Power();
        }

        return value;
    }

    private double Power()
    {
        double value = Atom();
        return Take("^") ? Math.Pow(value, Atom()) : value;
    }

    private double Atom()
    {
        if (char.IsAsciiDigit(_text[_at]))
        {
            double number = double.Parse(
                While(letter => char.IsAsciiDigit(letter) || letter == '.'), CultureInfo.InvariantCulture);
            return Take("°") ? double.DegreesToRadians(number) : number;
        }

        return Take("π") ? Math.PI
            : Take("∞") ? double.PositiveInfinity
            : Call(While(letter => char.IsLetter(letter) || letter == '√'));
    }

    private double Call(string name)
    {
        Expect("(");
        List<double> x = [Sum()];
        while (Take(";"))
        {
            x.Add(Sum());
        }

        Expect(")");
        return name switch
        {
            "" => x.Single(),
            "min" => x.Min(),
            "max" => x.Max(),
            "√" => Math.Sqrt(x.Single()),
            "abs" => Math.Abs(x.Single()),
            "exp" => Math.Exp(x.Single()),
            "ln" => Math.Log(x.Single()),
            "sin" => Math.Sin(x.Single()),
            "cos" => Math.Cos(x.Single()),
            "tan" => Math.Tan(x.Single()),
            _ => throw new FormatException($"'{name}' in {_text} is not on a calculator."),
        };
    }

    private string While(Func<char, bool> belongs)
    {
        string run = string.Concat(_text.Skip(_at).TakeWhile(belongs));
        _at += run.Length;
        return run;
    }

    private bool Take(string sign) => _text[_at] == sign[0] && ++_at > 0;

    private void Expect(string sign) => Assert.True(Take(sign), $"Expected '{sign}' at position {_at} of {_text}");
}
