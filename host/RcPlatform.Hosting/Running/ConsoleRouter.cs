using System.Reflection;
using System.Text;

namespace RcPlatform.Hosting;

/// <summary>
/// Stands in for the console's writers. Text from a script, on whichever thread, goes to that script's run; all other
/// text goes on to the writer that the application had. Safe on several threads.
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
                Wrap(Console.Out, isError: false, Console.SetOut, "s_out");
                _installedOut = Console.Out;
            }

            if (Console.Error != _installedError)
            {
                Wrap(Console.Error, isError: true, Console.SetError, "s_error");
                _installedError = Console.Error;
            }
        }
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(StringBuilder? value) => Write(value?.ToString());

    public override void Write(string? value)
    {
        if (ScriptRun.Current is { } run)
        {
            run.Output.Write(value ?? "", isError);
            return;
        }

        WriterLock.Enter(application);
        try
        {
            application.Write(value);
        }
        finally
        {
            Monitor.Exit(application);
        }
    }

    // A line and its end are one write, so that no other thread's text comes between them.
    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void WriteLine(char value) => WriteLine(value.ToString());

    public override void WriteLine(char[]? buffer) => WriteLine(new string(buffer));

    public override void WriteLine(char[] buffer, int index, int count) => WriteLine(new string(buffer, index, count));

    public override void WriteLine(ReadOnlySpan<char> buffer) => WriteLine(buffer.ToString());

    public override void WriteLine(StringBuilder? value) => WriteLine(value?.ToString());

    public override void WriteLine(bool value) => WriteLine((object)value);

    public override void WriteLine(int value) => WriteLine((object)value);

    public override void WriteLine(uint value) => WriteLine((object)value);

    public override void WriteLine(long value) => WriteLine((object)value);

    public override void WriteLine(ulong value) => WriteLine((object)value);

    public override void WriteLine(float value) => WriteLine((object)value);

    public override void WriteLine(double value) => WriteLine((object)value);

    public override void WriteLine(decimal value) => WriteLine((object)value);

    public override void Flush()
    {
        if (ScriptRun.Current is null)
        {
            application.Flush();
        }
    }

    /// <summary>
    /// The console wraps its writer in one lock for the whole process, behind which every run would wait for the slowest.
    /// It has no public way to do without, so the wrapper is taken off again. Should the field go, only that is lost.
    /// </summary>
    private static void Wrap(TextWriter writer, bool isError, Action<TextWriter> set, string field)
    {
        var router = new ConsoleRouter(writer, isError) { NewLine = writer.NewLine };
        set(router);
        typeof(Console).GetField(field, BindingFlags.NonPublic | BindingFlags.Static)?.SetValue(null, router);
    }
}
