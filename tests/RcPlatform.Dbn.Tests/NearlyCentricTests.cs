namespace RcPlatform.Methods.Tests;

/// <summary>At the peak of a softening law a nearly centric column turns sharply into bending.</summary>
public class NearlyCentricTests
{
    // By continuity the resistance tends to the centric one, fcd·A. At 0.1 mm a fibre model is 0.12 % short of it.
    [Theory]
    [InlineData(0.001)]
    [InlineData(0.01)]
    [InlineData(0.1)]
    public void A_slight_eccentricity_costs_a_slight_part_of_the_resistance(double millimetres)
    {
        var column = Section.Of(Shape.Rectangle(400.mm, 600.mm), Dbn.Concrete("C40/50"));
        var squash = 400.mm * 600.mm * 27.5.MPa;
        var moment = squash * millimetres.mm;
        Assert.InRange(column.Utilisation(new Forces(squash, moment, moment)), 0.9999, 1.0015);
    }
}
