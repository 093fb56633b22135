using RcPlatform.Hosting;

namespace RcPlatform.Editor;

/// <summary><c>rcplatform lsp</c>: the language server on standard input and output.</summary>
internal static class StandardStreams
{
    /// <summary>Returns whether the editor asked for the end, as the protocol wants it to.</summary>
    public static bool Serve(LiveHost host)
    {
        LanguageWarmUp.Start(host);
        using var rpc = Rpc.Over(Console.OpenStandardInput(), Console.OpenStandardOutput());

        // What a plugin prints must not get among the messages.
        Console.SetOut(Console.Error);
        using var server = new LanguageServer(rpc, host);
        rpc.AddLocalRpcTarget(server);
        rpc.StartListening();
        try
        {
            Task.WhenAny(server.ExitAsked, rpc.Completion).Unwrap().GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            throw new InputException($"The input does not follow the Language Server Protocol. {error.Summary()}", error);
        }

        return server.WasShutDown;
    }
}
