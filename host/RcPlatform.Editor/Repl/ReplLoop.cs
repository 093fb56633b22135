using PrettyPrompt;
using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary><c>rcplatform repl</c>: reads entries from a terminal or a pipe until they end.</summary>
internal static class ReplLoop
{
    public static void Run(ScriptHost host, TextWriter output, TextWriter errors)
    {
        bool isTerminal = !Console.IsInputRedirected && !Console.IsOutputRedirected;
        if (isTerminal)
        {
            output.WriteLine("Type C#, as in a script. Tab takes a completion, and 'exit' ends.");
            LanguageWarmUp.Start(new LiveHost([], _ => host));
        }

        using var session = new ReplSession(host, output, errors);
        if (isTerminal)
        {
            PromptAsync(session).GetAwaiter().GetResult();
            return;
        }

        using var input = new StreamReader(Console.OpenStandardInput());
        foreach (string entry in Entries.Read(input).Where(entry => !string.IsNullOrWhiteSpace(entry)).TakeWhile(IsNoExit))
        {
            session.Enter(entry, CancellationToken.None);
        }
    }

    private static async Task PromptAsync(ReplSession session)
    {
        await using var prompt = new Prompt(HistoryFile(), new TypingAids(session));
        while (await prompt.ReadLineAsync() is var typed && IsNoExit(typed.Text))
        {
            if (typed.IsSuccess && !string.IsNullOrWhiteSpace(typed.Text))
            {
                session.Enter(typed.Text, typed.CancellationToken);
            }
        }
    }

    private static bool IsNoExit(string entry) => entry.Trim().TrimEnd(';') is not ("exit" or "quit" or "#exit");

    /// <summary>Null where there is no folder to keep it in. The history then lasts for the session.</summary>
    private static string? HistoryFile()
    {
        try
        {
            if (ScriptCache.DefaultFolder() is not { } folder)
            {
                return null;
            }

            string file = Path.Join(Directory.CreateDirectory(folder).FullName, "repl-history");
            File.AppendAllText(file, "");
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(file, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            }

            return file;
        }
        catch (Exception error) when (error.IsAboutAFile())
        {
            return null;
        }
    }
}
