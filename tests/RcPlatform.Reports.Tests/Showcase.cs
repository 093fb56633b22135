namespace RcPlatform.Reports.Tests;

/// <summary>A report with everything that is hard to lay out.</summary>
internal static class Showcase
{
    private const string Long =
        "Залежність моменту тріщиноутворення від відсотка армування ЖОРСТКИХ ШИРОКИХ залізобетонних перерізів";

    public static Report Report()
    {
        var report = new Report
        {
            Title = Long,
            Provenance = new("проєкт.csx", new string('e', 64)) { Plugins = [("RcPlatform.Acme", "1.2.3")] },
        };
        foreach (var (name, section, forces) in Sample.Sections)
        {
            report.Add(name, Sample.Strength(section, forces));
        }

        report.Add(Long, RandomFormulas.Result(count: 25, depth: 4));
        report.Heading(Long);
        report.Text(new string('W', 300));
        report.Value(Long, 1.25e9.mm4);
        report.Add(new Table(
            Long, Enumerable.Range(0, 20).Select(i => $"Стовпець {i}"), [[.. Enumerable.Repeat<object>(-1234.5.kNm, 20)]]));
        Array.ForEach(Charts(), report.Add);
        return report;
    }

    private static Chart[] Charts()
    {
        var random = new Random(1);
        string[] Names(int count, string name) => [.. Enumerable.Range(1, count).Select(i => $"{name}-{i}")];
        IEnumerable<double> Values(int count) => Enumerable.Range(0, count).Select(_ => random.NextDouble() * 30 - 5);
        return
        [
            new Chart(Long, Long, Long).WithLine(Long, [(0, 0), (2.5e-5, 3e9)]).WithDashedLine(Long, [(0, 1e9), (2e-5, 1e9)]),
            new Chart("Many loads", "My (kNm)", "Mx (kNm)") { EqualScales = true }
                .WithPoints("loads", Values(5000).Zip(Values(5000))),
            new Chart("Far from zero", "x", "y").WithLine("line", [(-1_000_000.25, 5), (-1_000_000, 5)]),
            new Chart("One point", "x", "y").WithPoint("point", 0, -3),
            new Chart("Nothing", "", ""),
            new Chart("Few names", "Зразок", "M (kNm)") { Categories = Names(6, "Дослідна балка Б") }
                .WithColumns("test", Values(6)).WithColumns("bilinear", Values(6)).WithColumns("trilinear", Values(6)),
            new Chart("Many names", "Зразок", "M (kNm)") { Categories = Names(90, "Балка") }.WithColumns("test", Values(90)),
            Names(14, "series").Aggregate(
                new Chart("Many series", "x", "y"), (chart, name) => chart.WithPoints(name, Values(3).Zip(Values(3)))),
        ];
    }
}
