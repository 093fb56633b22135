using System.Security.Cryptography;

namespace RcPlatform.Cli;

/// <summary>
/// Most of a short run goes on loading code. While the first core reads the command line and loads the plugins, a second
/// loads what nearly every script will need, by using it once.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Run) { IsBackground = true, Name = "Warm-up" }.Start();
        }
    }

    private static void Run()
    {
        _ = Convert.ToHexStringLower(SHA256.HashData(Guid.Empty.ToByteArray())) + Guid.Empty.ToString();
        var beam = Section.Of(Shape.Rectangle(300.mm, 500.mm), Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035))
            .WithBars(Laws.ElasticPlastic(435.MPa, 200.GPa, 0.025), Bars.Bottom(3, 20.mm, axisDistance: 50.mm));
        _ = new Strength().Run(beam, new Forces(Mx: beam.Capacity().Mx / 2)).ToString();
    }

    private sealed class Strength : IDesignCheck
    {
        public string Name => nameof(Strength);

        public void Calculate(Section section, Forces forces, Calculation sheet) => sheet.CheckResistance(section, forces);
    }
}
