using System.Diagnostics;

namespace RcPlatform.Hosting;

/// <summary>Turns what a script threw into one message, with the script's file and line.</summary>
internal static class ScriptErrors
{
    public static HostDiagnostic Describe(Exception error, string? script, IReadOnlyList<Plugin> plugins, ScriptRun? run = null)
    {
        var cause = error.Unwrap();
        var frames = new List<StackFrame>();
        for (var wrapper = error; wrapper is not null; wrapper = wrapper == cause ? null : wrapper.InnerException)
        {
            frames.InsertRange(0, new StackTrace(wrapper, fNeedFileInfo: true).GetFrames());
        }

        var inScript = frames.FindAll(HasScriptLine);
        Plugin? PluginOf(StackFrame frame) => plugins.FirstOrDefault(each => each.Assembly == frame.GetMethod()?.Module.Assembly);
        var inPlugin = frames.TakeWhile(frame => !IsInScript(frame)).FirstOrDefault(frame => PluginOf(frame) is not null);
        string message = Message(cause, inPlugin is null ? null : PluginOf(inPlugin));
        if (cause is not InputException && inPlugin?.GetFileLineNumber() is > 0 and int line)
        {
            // The plugin may have been built on another system, with its slashes.
            message += $" (in {inPlugin.GetFileName()!.Split('/', '\\')[^1]}:{line})";
        }

        message = run?.Report.InUnits(message) ?? message;
        if (inScript is not [var innermost, ..])
        {
            return new HostDiagnostic(isError: true, message, script) { Exception = error };
        }

        if (inScript[^1] is var outermost && PlaceOf(outermost) != PlaceOf(innermost))
        {
            message += $" (called from {PlaceOf(outermost)})";
        }

        int ownLine = (run is null ? null : CallLine.Of(innermost, run)) ?? innermost.GetFileLineNumber();
        return new(isError: true, message, innermost.GetFileName(), ownLine) { Exception = error };
    }

    public static bool HasScriptLine(StackFrame frame) => frame.GetFileLineNumber() > 0 && IsInScript(frame);

    private static bool IsInScript(StackFrame frame) =>
        frame.GetMethod()?.Module.Assembly.GetName().Name == ScriptCompiler.AssemblyName;

    private static string PlaceOf(StackFrame frame) =>
        $"{HostDiagnostic.Shorten(frame.GetFileName())}:{frame.GetFileLineNumber()}";

    private static string Message(Exception cause, Plugin? plugin) => cause switch
    {
        InputException => cause.Summary(),
        SolverException =>
            $"The solver gave no result: {cause.Message} This is RcPlatform's fault; please report it.",
        InsufficientExecutionStackException => "The calls nest too deeply: a function probably calls itself without end.",
        MissingMemberException or TypeLoadException when plugin is not null =>
            $"The plugin {plugin} does not fit this version of RcPlatform; build it again. {cause.Message}",
        _ when plugin is not null => $"The plugin {plugin} threw {cause.Summary()}",
        IndexOutOfRangeException or ArgumentOutOfRangeException { ParamName: "index" } =>
            $"{cause.Summary()} A list counts from 0, so the last of three items is [2].",
        _ => cause.Summary(),
    };
}
