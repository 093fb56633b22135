namespace RcPlatform;

/// <summary>A method was given what it does not cover. Inside a check this becomes <see cref="Verdict.NotCovered"/>.</summary>
/// <param name="message">What the method covers, and what it was given.</param>
public sealed class NotCoveredException(string message) : InputException(message);
