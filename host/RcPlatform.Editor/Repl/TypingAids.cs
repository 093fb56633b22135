using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace RcPlatform.Editor;

/// <summary>Completion and entries of several lines, for the REPL on a terminal.</summary>
internal sealed class TypingAids(ReplSession session) : PromptCallbacks
{
    protected override async Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken)
    {
        var offered = await session.CompleteAsync(text, caret, cancellationToken);
        async Task<FormattedString> Describe(Protocol.Item item, CancellationToken cancellation)
        {
            var described = await offered.DescribeAsync(item, cancellation);
            return $"{described.Detail}\n{described.Documentation?.Value}".Trim();
        }

        return
        [
            .. offered.Items.Select(item => new CompletionItem(
                item.InsertText ?? item.Label, item.Label + item.LabelDetails?.Detail, item.Label,
                token => Describe(item, token))),
        ];
    }

    /// <summary>The name before the caret; in a string, all of it, since a class such as C30/37 is no single word.</summary>
    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(TextSpan.FromBounds(NameStart(text, caret), caret));

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        char typed = keyPress.ConsoleKeyInfo.KeyChar;
        return Task.FromResult(typed == '.' || char.IsLetter(typed) || (typed == '"' && IsInString(text, caret)));
    }

    /// <summary>Only Tab takes a completion: Enter must submit <c>1.m</c>, and not turn it into <c>1.mm</c>.</summary>
    protected override Task<bool> ConfirmCompletionCommit(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult(keyPress.ConsoleKeyInfo.Key == ConsoleKey.Tab);

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        bool needsAnotherLine = keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: 0 } && !Entries.IsReady(text);
        var newLine = new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false);
        return Task.FromResult(needsAnotherLine ? new KeyPress(newLine) : keyPress);
    }

    private static bool IsInString(string text, int caret) => text.AsSpan(0, caret).Count('"') % 2 == 1;

    private static int NameStart(string text, int caret) => IsInString(text, caret)
        ? text.LastIndexOf('"', caret - 1) + 1
        : caret - text[..caret].Reverse().TakeWhile(sign => char.IsLetterOrDigit(sign) || sign == '_').Count();
}
