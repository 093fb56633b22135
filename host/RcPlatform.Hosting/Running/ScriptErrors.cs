using System.Diagnostics;

namespace RcPlatform.Hosting;

/// <summary>Turns what a script threw into one message, with the script's file and line.</summary>
internal static class ScriptErrors
{
    public static HostDiagnostic Describe(Exception error, string? script, IReadOnlyList<Plugin> plugins)
    {
        var cause = error.Unwrap();
        var frames = new List<StackFrame>();
        for (var wrapper = error; wrapper is not null; wrapper = wrapper == cause ? null : wrapper.InnerException)
        {
            frames.InsertRange(0, new StackTrace(wrapper, fNeedFileInfo: true).GetFrames());
        }

        var inScript = frames.FindAll(frame => frame.GetFileLineNumber() > 0 && IsInScript(frame));
        var beforeScript = frames.TakeWhile(frame => !IsInScript(frame)).Select(frame => frame.GetMethod()?.Module.Assembly);
        var plugin = beforeScript.Select(assembly => plugins.FirstOrDefault(plugin => plugin.Assembly == assembly))
            .OfType<Plugin>();
        string message = Message(cause, plugin.FirstOrDefault());
        if (inScript is not [var innermost, ..])
        {
            return new HostDiagnostic(isError: true, message, script) { Exception = error };
        }

        if (inScript[^1] is var outermost && PlaceOf(outermost) != PlaceOf(innermost))
        {
            message += $" (called from {PlaceOf(outermost)})";
        }

        return new(isError: true, message, innermost.GetFileName(), innermost.GetFileLineNumber()) { Exception = error };
    }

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
        _ => cause.Summary(),
    };
}
