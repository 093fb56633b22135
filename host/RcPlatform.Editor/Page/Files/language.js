// Joins Monaco to the language server. The protocol counts lines and columns from 0, and Monaco from 1.
const itemKinds = {
  2: 'Method', 6: 'Variable', 7: 'Class', 8: 'Interface', 9: 'Module', 10: 'Property', 12: 'Value', 13: 'Enum', 14: 'Keyword',
  20: 'EnumMember', 21: 'Constant', 22: 'Struct',
};

const toRange = ({ start, end }) => new monaco.Range(start.line + 1, start.character + 1, end.line + 1, end.character + 1);

export async function connectLanguage(connection, model, uri) {
  const { capabilities } = await connection.ask('initialize', { processId: null, rootUri: null, capabilities: {} });

  // A question fails when it is cancelled or rcplatform has ended. Either way there is nothing to show.
  const ask = (method, position, cancellation, context) => connection.ask(`textDocument/${method}`, {
    textDocument: { uri }, position: { line: position.lineNumber - 1, character: position.column - 1 }, context,
  }, cancellation).catch(() => null);

  // Monaco's own pattern takes "47.5" for a word and "300." for none. A name never starts with a digit.
  monaco.languages.setLanguageConfiguration('csharp', { wordPattern: /\d+(\.\d+)?|[\p{L}_][\p{L}\p{N}_]*/gu });

  monaco.languages.registerCompletionItemProvider('csharp', {
    triggerCharacters: capabilities.completionProvider.triggerCharacters,
    async provideCompletionItems(_, position, { triggerCharacter }, cancellation) {
      const { startColumn } = model.getWordUntilPosition(position);
      const word = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, position.column);
      const list = await ask('completion', position, cancellation, { triggerCharacter });
      return { suggestions: list?.items.map(item => toSuggestion(item, word)) ?? [] };
    },
    async resolveCompletionItem(suggestion, cancellation) {
      const item = await connection.ask('completionItem/resolve', suggestion.item, cancellation).catch(() => null);
      return { ...suggestion, detail: item?.detail, documentation: item?.documentation?.value };
    },
  });

  monaco.languages.registerHoverProvider('csharp', {
    async provideHover(_, position, cancellation) {
      const hover = await ask('hover', position, cancellation);
      return hover && { range: toRange(hover.range), contents: [{ value: hover.contents.value }] };
    },
  });

  monaco.languages.registerSignatureHelpProvider('csharp', {
    signatureHelpTriggerCharacters: capabilities.signatureHelpProvider.triggerCharacters,
    async provideSignatureHelp(_, position, cancellation) {
      const value = await ask('signatureHelp', position, cancellation);
      return value && { value, dispose() {} };
    },
  });

  connection.on('textDocument/publishDiagnostics', ({ version, diagnostics }) => {
    if (version === model.getVersionId()) monaco.editor.setModelMarkers(model, 'compiler', diagnostics.map(toMarker));
  });

  const textDocument = () => ({ uri, version: model.getVersionId() });
  connection.tell('textDocument/didOpen', { textDocument: { ...textDocument(), languageId: 'csharp', text: model.getValue() } });
  model.onDidChangeContent(() =>
    connection.tell('textDocument/didChange', { textDocument: textDocument(), contentChanges: [{ text: model.getValue() }] }));
}

function toSuggestion(item, word) {
  return {
    item,
    label: item.label + (item.labelDetails?.detail ?? ''),
    kind: monaco.languages.CompletionItemKind[itemKinds[item.kind] ?? 'Text'],
    detail: item.detail,
    sortText: item.sortText,
    preselect: item.preselect,
    insertText: item.insertText ?? item.label,
    range: item.textEdit ? toRange(item.textEdit.range) : word,
  };
}

function toMarker({ range, severity, message }) {
  return { ...toRange(range), message, severity: monaco.MarkerSeverity[severity === 1 ? 'Error' : 'Warning'] };
}
