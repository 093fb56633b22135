import { Connection } from './connection.js';
import { byId, showNotice } from './elements.js';
import { ScriptFile } from './file.js';
import { connectLanguage } from './language.js';
import { listProblems } from './problems.js';
import { Results } from './results.js';

function createEditor(text) {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const theme = () => dark.matches ? 'vs-dark' : 'vs';
  dark.addEventListener('change', () => monaco.editor.setTheme(theme()));

  const model = monaco.editor.createModel(text, 'csharp');
  model.setEOL(monaco.editor.EndOfLineSequence.LF);
  return monaco.editor.create(byId('editor'), {
    model,
    theme: theme(),
    acceptSuggestionOnEnter: 'smart',
    automaticLayout: true,
    fixedOverflowWidgets: true,
    fontSize: 13,
    lineNumbersMinChars: 3,
    minimap: { enabled: false },
    padding: { top: 8 },
    quickSuggestions: { other: true, strings: true, comments: false },
    scrollBeyondLastLine: false,
    unicodeHighlight: { ambiguousCharacters: false },
    wordBasedSuggestions: 'off',
    wordWrap: 'on',
    wrappingIndent: 'deepIndent',
  });
}

function makeDraggable(divider) {
  divider.onpointerdown = event => divider.setPointerCapture(event.pointerId);
  divider.onpointermove = event => {
    if (divider.hasPointerCapture(event.pointerId)) {
      divider.parentElement.style.setProperty('--script-width', `clamp(15%, ${100 * event.clientX / innerWidth}%, 85%)`);
    }
  };
}

async function start() {
  const connection = new Connection();
  require.config({ paths: { vs: '/vs' } });
  const monacoLoaded = new Promise((resolve, reject) => require(['vs/editor/editor.main'], resolve, reject));
  await connection.opened.catch(() => {
    throw new Error('This address is incomplete or out of date. Open the one that "rcplatform edit" printed, in full.');
  });

  const [content] = await Promise.all([connection.ask('file/read'), monacoLoaded]);
  const editor = createEditor(content.text);
  await connectLanguage(connection, editor.getModel(), content.uri);
  listProblems(editor);

  // On a Cyrillic layout the key has another letter, but the same place.
  function onKey(event) {
    const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 's' : event.code === 'KeyS';
    if (isS && (event.ctrlKey || event.metaKey) && !event.altKey) {
      event.preventDefault();
      file.saveAndRun();
    }
  }

  const results = new Results(connection, editor.getModel(), onKey);
  const file = new ScriptFile(connection, editor.getModel(), results, content);
  addEventListener('keydown', onKey, { capture: true });
  Object.assign(byId('save'), { disabled: false, onclick: () => file.saveAndRun() });
  makeDraggable(byId('divider'));
  editor.focus();
  results.run(content.text);
}

start().catch(error => showNotice('error', error.message));
