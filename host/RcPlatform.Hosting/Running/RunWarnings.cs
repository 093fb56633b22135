using System.Diagnostics;

namespace RcPlatform.Hosting;

/// <summary>
/// What there is to say about one run's script. Each message goes into the report at once. Safe on several threads.
/// </summary>
internal sealed class RunWarnings(Report report)
{
    private readonly List<HostDiagnostic> _said = [];
    private CompiledScript _compiled = new();
    private string? _script;

    public HostDiagnostic[] All
    {
        get
        {
            lock (_said)
            {
                return [.. _said];
            }
        }
    }

    public void Start(string script, CompiledScript compiled)
    {
        (_script, _compiled) = (script, compiled);
        foreach (var diagnostic in compiled.Diagnostics)
        {
            if (diagnostic.Id != SlipIds.ReturnedExitCode)
            {
                Add(diagnostic);
            }
        }
    }

    /// <summary>For the command, where a pass would otherwise hide what the script meant as a failure.</summary>
    public void NoteReturned(object? value)
    {
        if (value is false or (int and not 0) && report.Passed)
        {
            _compiled.Diagnostics.FindAll(diagnostic => diagnostic.Id == SlipIds.ReturnedExitCode).ForEach(Add);
        }
    }

    /// <summary>Whether the rule has spoken, or is silenced anywhere.</summary>
    public bool HasMet(string id) =>
        Array.Exists(All, said => said.Id == id) || _compiled.Silences.Exists(silence => silence.Id == id);

    /// <summary>Warns at the line of the script that this thread is on, once for each line.</summary>
    public void AddHere(string id, string message)
    {
        var frame = Array.Find(new StackTrace(fNeedFileInfo: true).GetFrames(), ScriptErrors.HasScriptLine);
        var warning = new HostDiagnostic(
            isError: false, $"{report.InUnits(message)} ({id})", frame?.GetFileName() ?? _script, frame?.GetFileLineNumber())
        { Id = id };
        lock (_said)
        {
            if (!_compiled.Silences.Exists(silence => silence.Covers(warning))
                && !_said.Exists(said => said.Id == id && said.File == warning.File && said.Line == warning.Line))
            {
                Add(warning);
            }
        }
    }

    public void Add(HostDiagnostic diagnostic)
    {
        // A report leaves the machine, so it names files from the script's folder.
        string? file = diagnostic.File is { } path
            ? Path.GetRelativePath(Path.GetDirectoryName(_script ?? path)!, path).Replace('\\', '/')
            : null;
        lock (_said)
        {
            _said.Add(diagnostic);
            report.Add(new ScriptDiagnostic(diagnostic.IsError, diagnostic.Id, file, diagnostic.Line, diagnostic.Message));
        }
    }
}
