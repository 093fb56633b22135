using System.Text;

namespace RcPlatform.Hosting;

/// <summary>
/// Stands in for the console's writers. Text from a script, on whichever thread, goes to that script's run; all other
/// text goes on to the writer that the application had.
/// </summary>
internal sealed class ConsoleRouter(TextWriter application, bool isError) : TextWriter
{
    private static readonly Lock Installing = new();
    private static TextWriter? _installedOut, _installedError;

    public override Encoding Encoding => application.Encoding;

    public override IFormatProvider FormatProvider =>
        ScriptRun.Current is null ? application.FormatProvider : base.FormatProvider;

    /// <summary>Called before each run, since the application may have set other writers since the last.</summary>
    public static void Install()
    {
        lock (Installing)
        {
            if (Console.Out != _installedOut)
            {
                Console.SetOut(new ConsoleRouter(Console.Out, isError: false) { NewLine = Console.Out.NewLine });
                _installedOut = Console.Out;
            }

            if (Console.Error != _installedError)
            {
                Console.SetError(new ConsoleRouter(Console.Error, isError: true) { NewLine = Console.Error.NewLine });
                _installedError = Console.Error;
            }
        }
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        if (ScriptRun.Current is { } run)
        {
            run.Output.Write(value ?? "", isError);
        }
        else
        {
            application.Write(value);
        }
    }

    public override void Flush() => application.Flush();
}
