namespace RcPlatform.Tests;

internal static class Refusal
{
    /// <summary>Asserts that something is refused as bad input, with a message that says this.</summary>
    public static void Refused(string cause, Func<object> make) =>
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(make).Message);
}
