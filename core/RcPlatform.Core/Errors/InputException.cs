namespace RcPlatform;

/// <summary>A mistake in what the user gave. The message names the cause; the host adds the script's line.</summary>
public class InputException : Exception
{
    /// <summary>Creates the error from a sentence that says what is wrong and, where it can, what to do.</summary>
    public InputException(string message, Exception? innerException = null) : base(message, innerException)
    {
    }
}
