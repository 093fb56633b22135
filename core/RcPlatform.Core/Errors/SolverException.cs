namespace RcPlatform;

/// <summary>An iteration did not converge. It is a fault of the program, and is raised in place of a doubtful number.</summary>
public sealed class SolverException : Exception
{
    internal SolverException(string message) : base(message)
    {
    }
}
