namespace RcPlatform.Tests.Materials;

public class CatalogueTests
{
    private static readonly Catalogue<string> Classes = new(
        "class", ["C12/15", "C20/25", "C25/30", "C30/37", "C90/105", "A500C", "HEB240"], name => name,
        name => name == "HEB240" ? ["HE240B"] : []);

    [Theory]
    [InlineData("c25/30", "C25/30")]
    [InlineData(" C 25 / 30\u00a0", "C25/30")]
    [InlineData("С25/30", "C25/30")]
    [InlineData("а500с", "A500C")]
    [InlineData("A-500C", "A500C")]
    [InlineData("HE 240 B", "HEB240")]
    public void A_name_is_found_as_people_type_it(string typed, string found) => Assert.Equal(found, Classes[typed]);

    [Fact]
    public void An_unknown_name_gets_the_nearest_three() => Assert.Equal(
        "Unknown class \"C26/30\". The nearest are C25/30, C20/25, C30/37.",
        Assert.Throws<InputException>(() => Classes["C26/30"]).Message);

    [Theory]
    [InlineData("")]
    [InlineData(null)]
    public void No_name_is_bad_input(string? name) => Assert.Throws<InputException>(() => Classes[name]);

    [Fact]
    public void Aliases_are_not_listed() => Assert.DoesNotContain("HE240B", Classes.Names);
}
