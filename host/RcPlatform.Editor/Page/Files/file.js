import { byId, create, hideNotice, showNotice } from './elements.js';

const lookInterval = 1000;

// Keeps the editor's text and the file on disk together, and asks where both have changed.
export class ScriptFile {
  #connection;
  #model;
  #results;
  #name;
  #saved;
  #askedAbout;
  #queue = Promise.resolve();

  constructor(connection, model, results, content) {
    this.#connection = connection;
    this.#model = model;
    this.#results = results;
    this.#name = content.path.split(/[\\/]/).pop();
    Object.assign(byId('name'), { textContent: this.#name, title: content.path });
    this.#agreeOn(content);

    model.onDidChangeContent(() => this.#showState());
    addEventListener('beforeunload', event => this.#isUnsaved && event.preventDefault());

    // A file that another program is just writing may be unreadable for a moment; the next look sees it.
    const looking = setInterval(() => this.#inTurn(() => this.#look().catch(() => {})), lookInterval);
    connection.closed.then(() => {
      clearInterval(looking);
      this.#sayDisconnected();
    });
  }

  get #isUnsaved() {
    return this.#model.getValue() !== this.#saved.text;
  }

  saveAndRun(choice) {
    this.#inTurn(async () => {
      const request = { version: this.#saved.version, ...choice, text: this.#model.getValue() };
      const { version, question } = await this.#connection.ask('file/save', request);
      if (question) {
        this.#ask(question, version);
        return;
      }

      this.#agreeOn({ text: request.text, version });
      this.#results.run(request.text);
    });
  }

  // One after another, or a look would take this page's own save for another program's.
  #inTurn(action) {
    this.#queue = this.#queue.then(action).catch(error =>
      this.#connection.isOpen ? this.#offerDownload(error.message) : this.#sayDisconnected());
  }

  async #look() {
    const { version, inputsHaveChanged } = await this.#connection.ask('file/look');
    if (inputsHaveChanged) this.#results.noteChangedInputs();
    if (version === this.#saved.version || version === this.#askedAbout) return;

    if (version === 'absent') {
      this.#ask('deleted', version);
      return;
    }

    const content = await this.#connection.ask('file/read');
    if (this.#isUnsaved) this.#ask('changed', content.version);
    else this.#take(content);
  }

  // As an edit, so that Ctrl+Z brings the earlier text back.
  #take(content) {
    this.#model.pushStackElement();
    this.#model.pushEditOperations([], [{ range: this.#model.getFullModelRange(), text: content.text }], () => null);
    this.#model.pushStackElement();
    this.#agreeOn(content);
  }

  #agreeOn({ text, version }) {
    this.#saved = { text, version };
    this.#askedAbout = undefined;
    hideNotice();
    this.#showState();
  }

  #ask(question, version) {
    const save = asUtf8 => () => this.saveAndRun({ version, asUtf8 });
    const load = () => this.#inTurn(async () => this.#take(await this.#connection.ask('file/read')));
    const [text, choices] = {
      changed: ['has been changed by another program.', { 'Overwrite it with my text': save(false), 'Load it instead': load }],
      deleted: ['has been moved or deleted.', { 'Save it again': save(false) }],
      needsUtf8: ['is in an old encoding, which cannot hold this text.', { 'Save it as UTF-8': save(true) }],
    }[question];
    showNotice('warning', `Not saved: ${this.#name} ${text}`, choices);
    this.#askedAbout = version;
    if (question === 'deleted') this.#saved.text = undefined;
    this.#showState();
  }

  #sayDisconnected() {
    byId('save').disabled = true;
    this.#offerDownload('rcplatform has ended, so this page can no longer save or run.');
  }

  #offerDownload(cause) {
    const download = () =>
      create('a', { href: URL.createObjectURL(new Blob([this.#model.getValue()])), download: this.#name }).click();
    showNotice('error', cause, { 'Download my text': download });
  }

  #showState() {
    byId('saved').textContent = this.#isUnsaved ? '● Unsaved' : 'Saved';
    document.title = `${this.#isUnsaved ? '● ' : ''}${this.#name} – RcPlatform`;
  }
}
