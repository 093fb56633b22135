namespace RcPlatform;

/// <summary>A number was asked for where the forces are beyond the resistance. Inside a check this is a failure.</summary>
public sealed class BeyondResistanceException : InputException
{
    internal BeyondResistanceException(string message) : base(message)
    {
    }
}
