namespace RcPlatform.Editor;

/// <summary>What <c>rcplatform edit</c> was asked for.</summary>
/// <param name="File">The script.</param>
/// <param name="Args">Its <c>Args</c>.</param>
/// <param name="Host">The plugins, for the language server.</param>
/// <param name="WorkerCommand">Starts a <see cref="Worker"/> with the same plugins.</param>
internal sealed record EditedScript(ScriptFile File, string[] Args, LiveHost Host, string[] WorkerCommand);
