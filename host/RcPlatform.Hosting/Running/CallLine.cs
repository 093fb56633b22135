using System.Diagnostics;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace RcPlatform.Hosting;

/// <summary>
/// The line of the call that threw, within a statement of several lines such as a chain of <c>.WithBars</c>. Debug
/// information knows only statements, so the n-th call of a name in the code is matched with the n-th in the text.
/// </summary>
internal static class CallLine
{
    /// <summary>Null wherever the code and the text do not plainly agree.</summary>
    public static int? Of(StackFrame frame, ScriptRun run)
    {
        try
        {
            return Find(frame, run);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The error being told may be the very one that a call cannot be resolved. The statement's line will do.
            return null;
        }
    }

    private static int? Find(StackFrame frame, ScriptRun run)
    {
        var file = run.Compiled?.Sources.Append(run.Script).FirstOrDefault(source => source?.Path == frame.GetFileName());
        if (file is null || frame.GetMethod() is not { } method || Statement(method, frame.GetILOffset(), run.Compiled!.Image)
            is not ({ } statement, int end) || statement.StartLine == statement.EndLine)
        {
            return null;
        }

        var calls = IlCalls.Of(method).FindAll(call => call.Offset >= statement.Offset && call.Offset < end);
        if (calls.Find(call => call.Offset >= frame.GetILOffset()) is not { } thrower)
        {
            return null;
        }

        var namesakes = calls.FindAll(call => call.Name == thrower.Name);
        string text = TextOf(statement, file);
        var written = Regex.Matches(text, $@"\b{Regex.Escape(thrower.Name)}\s*(<[^()]*>)?\s*\(")
            .OrderBy(call => EndOf(call, text));
        return written.Count() == namesakes.Count
            ? statement.StartLine + text.AsSpan(0, written.ElementAt(namesakes.IndexOf(thrower)).Index).Count('\n')
            : null;
    }

    /// <summary>The statement at an offset, and the offset at which its code ends.</summary>
    private static (SequencePoint? Statement, int End) Statement(MethodBase method, int offset, byte[] image)
    {
        using var assembly = new PEReader(new MemoryStream(image));
        using var debugging = assembly.ReadEmbeddedPortablePdbDebugDirectoryData(
            assembly.ReadDebugDirectory().First(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb));
        var handle = (MethodDefinitionHandle)MetadataTokens.EntityHandle(method.MetadataToken);
        var points = debugging.GetMetadataReader().GetMethodDebugInformation(handle).GetSequencePoints()
            .Where(point => !point.IsHidden).ToList();
        int index = points.FindLastIndex(point => point.Offset <= offset);
        return index < 0 ? (null, 0) : (points[index], index + 1 < points.Count ? points[index + 1].Offset : int.MaxValue);
    }

    private static string TextOf(SequencePoint statement, SourceFile file)
    {
        string[] lines = CodeText.Of(TextEncoding.Of(file.Bytes).Encoding.GetString(file.Bytes)).Split('\n');
        return string.Join('\n', lines.Take(statement.EndLine).Skip(statement.StartLine - 1));
    }

    /// <summary>Calls are made in the order in which their brackets close.</summary>
    private static int EndOf(Match call, string text)
    {
        int at = call.Index + call.Length;
        for (int depth = 1; depth > 0 && at < text.Length; at++)
        {
            depth += text[at] switch { '(' => 1, ')' => -1, _ => 0 };
        }

        return at;
    }
}
