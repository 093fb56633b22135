namespace RcPlatform.Tests;

public class RequireDefinedTests
{
    [Fact]
    public void An_unnamed_value_is_refused_with_the_names()
    {
        Assert.Equal(Purpose.LongTerm, Require.Defined(Purpose.LongTerm));
        var error = Assert.Throws<InputException>(() => Require.Defined((Purpose)7, "purpose"));
        Assert.Equal("'purpose' must be one of Ultimate, ShortTerm, LongTerm, but it is 7.", error.Message);
    }
}
