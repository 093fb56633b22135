using RcPlatform.Testing;

namespace RcPlatform.Tests.Checks;

/// <summary>Each planted fault must break its own rule.</summary>
public class ConformanceKitTests
{
    private static readonly IEnumerable<Specimen> Members =
        Specimens.Of(Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035), Laws.ElasticPlastic(435.MPa, 200.GPa));

    [Fact]
    public void A_sound_check_passes() => Test((section, forces, _) => section.Utilisation(forces)).Verify();

    [Fact]
    public void Every_copy_keeps_its_links()
    {
        var steel = Laws.ElasticPlastic(435.MPa, 200.GPa);
        var linked = Specimens.Of(Laws.ParabolaRectangle(20.MPa, 0.002, 0.0035), steel, links: steel);

        new Conformance(() => new Planted((section, _, _) => (section.Links?.SteelPerLength ?? default) / 1.cm2), linked)
            .Verify();
        Assert.Equal(7, linked.Take(9).Count(specimen => specimen.Section.Links is not null));
    }

    [Fact]
    public void A_result_that_depends_on_the_drawing_is_found()
    {
        Assert.Contains(Rule.Moved, Broken((section, _, _) => section.Bounds.Top.Abs() / 1.m));
        Assert.Equal([Rule.Reordered], Broken((section, _, _) => section.Bars[0].Area / 1.cm2));
        Assert.Equal([Rule.OnItsSide, Rule.Askew], Broken((section, _, _) => section.Bounds.Height / 1.m));
        Assert.Equal([Rule.Mirrored], Broken((_, forces, _) => forces.T > 1.kNm ? 0.5 : 0.4));
        Assert.Contains(Rule.UpsideDown, Broken((_, forces, _) => forces.Mx > 1.kNm ? 0.5 : 0.4));
        Assert.Equal([Rule.Noise], Broken((_, forces, _) => forces.N < 0.kN ? 0.5 : 0.4));
    }

    [Fact]
    public void Faults_of_the_working_are_found()
    {
        Assert.Equal([Rule.Recording], Broken((_, _, sheet) => sheet.IsRecording ? 0.5 : 0.4));
        Assert.Equal([Rule.Dimensions], Broken((_, _, sheet) => sheet.Given("e", 0.5.mm)));
        Assert.Contains(Rule.MoreLoad, Broken((section, forces, _) => 1 / (0.5 + section.Utilisation(forces))));
        Assert.Equal([Rule.Answers], Broken((section, _, _) => section.Bars[5].Area / section.Bars[5].Area));
        Assert.Contains(Rule.Answers, Broken((_, _, _) => double.NaN));
        Assert.Contains(Rule.Covers, Broken((_, _, _) => throw new NotCoveredException("Nothing is covered.")));
    }

    [Fact]
    public void An_idle_option_is_named_unless_it_is_excused()
    {
        var test = new Conformance(() => new WithIdleOptions(), Members) { Cases = 3 };

        string message = Assert.Throws<ConformanceException>(test.Verify).Message;

        Assert.Contains("Options, 2 in all", message);
        Assert.Contains("Plane.Length changes no result", message);
        Assert.Contains("No value is known for Title", message);
        test.ExceptOption("Plane.Length", "It is planted.").Trying("Title", "B1").Verify();
        Assert.Contains("no option 'Titel'", Assert.Throws<InputException>(test.Trying("Titel", "B1").Verify).Message);
    }

    [Fact]
    public void An_exception_covers_only_the_cases_that_it_names()
    {
        var test = Test((section, _, _) => section.Bars[0].Area / 1.cm2);

        Assert.Throws<ConformanceException>(test.Except(Rule.Reordered, "Planted.", specimen => specimen.Name == "pile").Verify);
        test.Except(Rule.Reordered, "Planted.").Verify();
        Assert.Throws<InputException>(() => test.Except(Rule.Noise, ""));
    }

    private static Conformance Test(Func<Section, Forces, Calculation, Term> utilisation) =>
        new(() => new Planted(utilisation), Members) { Cases = 9 };

    private static IReadOnlyList<Rule> Broken(Func<Section, Forces, Calculation, Term> utilisation) =>
        Assert.Throws<ConformanceException>(Test(utilisation).Verify).Rules;

    private sealed class Planted(Func<Section, Forces, Calculation, Term> utilisation) : IDesignCheck
    {
        public string Name => "Planted";

        public void Calculate(Section section, Forces forces, Calculation sheet) =>
            sheet.Criterion("η", utilisation(section, forces, sheet), "planted");
    }

    private sealed record Plane(Length? Length = null, double Factor = 1);

    private sealed class WithIdleOptions : IDesignCheck
    {
        public string Name => "Idle";

        public Plane Plane { get; init; } = new();

        public string Title { get; init; } = "";

        public void Calculate(Section section, Forces forces, Calculation sheet) =>
            sheet.Criterion("η", Plane.Factor + Title.Length, "planted");
    }
}
