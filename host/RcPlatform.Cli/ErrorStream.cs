using System.Text;

namespace RcPlatform.Cli;

/// <summary>Standard error, which never throws: on a full disk there is nowhere left to tell of that but the exit code.</summary>
internal sealed class ErrorStream(TextWriter console) : TextWriter
{
    public static bool HasLostText { get; private set; }

    public override Encoding Encoding => console.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            console.Write(value);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // The last is how .NET tells of a file that has reached its size limit.
            HasLostText = true;
        }
    }
}
