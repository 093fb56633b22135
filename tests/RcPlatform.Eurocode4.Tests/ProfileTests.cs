using System.Globalization;

namespace RcPlatform.Methods.Tests;

public class ProfileTests
{
    [Fact]
    public void Every_profile_has_its_published_properties()
    {
        using var table = new StreamReader(typeof(ProfileTests).Assembly.GetManifestResourceStream("PublishedProfiles.csv"));
        string[][] rows = [.. table.ReadToEnd().Trim().Split('\n').Skip(1).Select(row => row.Split(','))];
        Assert.Equal(Ec4.Profiles.Names, rows.Select(row => row[0]));
        Assert.All(rows, row =>
        {
            var profile = Ec4.Profile(row[0]);
            var shape = profile.Shape.Properties;
            double[] computed =
                [shape.Area / 1.cm2, shape.Ix / 1.cm4, shape.Iy / 1.cm4, profile.WplY / 1.cm3, profile.WplZ / 1.cm3];
            Assert.All(
                computed, (value, i) => Assert.Equal(1, value / double.Parse(row[i + 1], CultureInfo.InvariantCulture), 0.003));
        });
    }

    [Theory]
    [InlineData("HE 240 B", "HEB240")]
    [InlineData("heb 240", "HEB240")]
    [InlineData("HE1000M", "HEM1000")]
    [InlineData("IPE-300", "IPE300")]
    [InlineData("30K1", "30К1")]
    [InlineData("30б1", "30Б1")]
    [InlineData("30B1", "30Б1")]
    [InlineData("30Sh1", "30Ш1")]
    public void A_profile_is_found_as_people_type_it(string typed, string name) => Assert.Equal(name, Ec4.Profile(typed).Name);

    [Fact]
    public void An_unknown_profile_offers_the_nearest() =>
        Assert.Contains("HEB240", Assert.Throws<InputException>(() => Ec4.Profile("HEB 245")).Message);

    // EN 1993-1-1, table 3.1.
    [Theory]
    [InlineData("S355", 40, 355)]
    [InlineData("S355", 41, 335)]
    [InlineData("S460", 80, 430)]
    public void Thick_plates_are_weaker(string grade, double thickness, double fy) =>
        Assert.Equal(fy.MPa, Ec4.Steel(grade).ForThickness(thickness.mm).ForThickness(thickness.mm).Fy);
}
