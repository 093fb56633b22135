using System.Runtime.CompilerServices;

namespace RcPlatform.Hosting;

/// <summary>What a script can use with no prefix. Every member is safe to call from several threads.</summary>
public sealed partial class ScriptGlobals
{
    private readonly ScriptRun _run;

    internal ScriptGlobals(ScriptRun run) => _run = run;

    /// <summary>What follows the script on the command line.</summary>
    public ScriptArguments Args => _run.Args;

    /// <summary>The run's report, for headings, text, values, tables and figures.</summary>
    public Report Report => _run.Report;

    /// <summary>Cancelled when the run is to stop. A long loop should look at it.</summary>
    public CancellationToken Cancellation => _run.Cancellation;

    /// <summary>Runs a check, prints a line, adds the result to the report and returns it.</summary>
    public CheckResult Check(string title, IDesignCheck check, Section section, Forces forces)
    {
        Cancellation.ThrowIfCancellationRequested();
        return Check(title, check.Run(section, forces));
    }

    /// <summary>Prints a line for a result that the script already has, adds it to the report and returns it.</summary>
    public CheckResult Check(string title, CheckResult result)
    {
        Cancellation.ThrowIfCancellationRequested();
        Report.Add(title, result);
        var warnings = result.Warnings.Select(warning => $"  warning: {Report.InUnits(warning)}");
        _run.Output.Print([$"{title}: {Report.InUnits(result.ToString())}", .. warnings]);
        CheckSlips.Warn(title, result, _run.Warnings);
        return result;
    }

    /// <summary>A service, or a check built with the services that its constructor takes.</summary>
    public T Resolve<T>() where T : class => (T)_run.Composer.Resolve(typeof(T));

    /// <summary>An object that the embedding application passed in.</summary>
    public T Input<T>(string name)
    {
        if (!_run.Inputs.TryGetValue(Require.NotNull(name), out object? value))
        {
            string given = _run.Inputs.Count == 0 ? "It was given none" : $"It was given: {string.Join(", ", _run.Inputs.Keys)}";
            throw new InputException($"The script has no input '{name}'. {given}.");
        }

        return value is T typed ? typed : throw new InputException(
            $"The input '{name}' is of the type {TypeNames.Of(value.GetType())}, not {TypeNames.Of(typeof(T))}.");
    }

    /// <summary>The full path of a file that lies beside the script, whatever the working directory.</summary>
    /// <param name="path">The file's name, or its path from the script's folder.</param>
    /// <param name="script">Leave it out: the compiler gives the file in which the call stands.</param>
    public string Beside(string path, [CallerFilePath] string script = "")
    {
        string fullPath = SourceFile.Locate(Require.NotNull(path), script);
        _run.NoteFile(fullPath, isTable: false);
        return fullPath;
    }
}
