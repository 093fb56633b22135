import { byId, create } from './elements.js';

const isError = marker => marker.severity === monaco.MarkerSeverity.Error;

// Lists the marked problems under the script, and tints the line of each error.
export function listProblems(editor) {
  const tints = editor.createDecorationsCollection();
  monaco.editor.onDidChangeMarkers(() => {
    const markers = monaco.editor.getModelMarkers({}).sort((a, b) => a.startLineNumber - b.startLineNumber);
    byId('problems').replaceChildren(...markers.map(marker => entry(marker, editor)));
    tints.set(markers.filter(isError).map(({ startLineNumber: line }) =>
      ({ range: new monaco.Range(line, 1, line, 1), options: { isWholeLine: true, className: 'error-line' } })));
  });
}

// Marks the lines at which a run went wrong, where the compiler has not marked them already.
export function markRun(model, messages) {
  const isMarked = line => monaco.editor.getModelMarkers({ owner: 'compiler' })
    .some(marker => isError(marker) && marker.startLineNumber === line);
  const errors = messages.filter(({ isError, line }) => isError && line <= model.getLineCount() && !isMarked(line));
  monaco.editor.setModelMarkers(model, 'run', errors.map(({ line, cause }) => ({
    ...new monaco.Range(line, model.getLineFirstNonWhitespaceColumn(line), line, model.getLineMaxColumn(line)),
    severity: monaco.MarkerSeverity.Error,
    message: cause,
  })));
}

function entry(marker, editor) {
  const position = { lineNumber: marker.startLineNumber, column: marker.startColumn };
  const item = create('li', { className: isError(marker) ? 'error' : 'warning' });
  item.append(create('button', {
    textContent: `Line ${position.lineNumber}: ${marker.message}`,
    onclick() {
      editor.setPosition(position);
      editor.revealPositionInCenterIfOutsideViewport(position);
      editor.focus();
    },
  }));
  return item;
}
