using System.Text;
using RcPlatform.Hosting;

namespace RcPlatform.Cli;

/// <summary>The console, set to UTF-8 while the command runs so that every alphabet prints as written.</summary>
internal sealed class Terminal : IDisposable
{
    private const int MostErrors = 10;

    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(0.5);

    // On Windows the code page belongs to the window, and outlives the process.
    private readonly Encoding? _encodingToRestore = OperatingSystem.IsWindows() ? Console.OutputEncoding : null;

    public Terminal()
    {
        SetEncoding(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
        (Out, Error) = (Console.Out, new ErrorStream(Console.Error));
    }

    /// <summary>The real standard output. <see cref="Console.Out"/> belongs to the script on its threads.</summary>
    public static TextWriter Out { get; private set; } = TextWriter.Null;

    public static TextWriter Error { get; private set; } = TextWriter.Null;

    public static int Fail(string message)
    {
        Error.WriteLine($"error: {message}");
        return ExitCode.Error;
    }

    public static void Show(IReadOnlyList<HostDiagnostic> diagnostics)
    {
        int errors = 0;
        foreach (var diagnostic in diagnostics)
        {
            if (!diagnostic.IsError || ++errors <= MostErrors)
            {
                Error.WriteLine(diagnostic);
            }
        }

        if (errors > MostErrors)
        {
            Error.WriteLine($"... and {errors - MostErrors} more.");
        }
    }

    /// <summary>Says why the process ends, without waiting for ever on a pipe that nobody reads.</summary>
    public static void TryBriefly(Action say)
    {
        // On Unix a write to either stream locks Console.Out, which a thread that is stuck on the other may hold.
        var scripts = Console.Out;
        Console.SetOut(TextWriter.Null);
        var speaker = new Thread(say.Invoke) { IsBackground = true };
        speaker.Start();
        speaker.Join(LastWords);
        Console.SetOut(scripts);
    }

    public void Dispose()
    {
        if (_encodingToRestore is not null)
        {
            SetEncoding(_encodingToRestore);
        }
    }

    private static void SetEncoding(Encoding encoding)
    {
        try
        {
            Console.OutputEncoding = encoding;
        }
        catch (IOException)
        {
            // A process with no console window has no code page to set.
        }
    }
}
