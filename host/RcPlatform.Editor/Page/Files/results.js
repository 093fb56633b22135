import { byId, create } from './elements.js';
import { markRun } from './problems.js';
import { showReport } from './report.js';

// Runs the saved script, and shows the output, the verdict and the report. A report that no longer holds is marked stale.
export class Results {
  #connection;
  #model;
  #onKey;
  #latestRun = 0;
  #isRunning = false;
  #failure;
  #report;

  constructor(connection, model, onKey) {
    this.#connection = connection;
    this.#model = model;
    this.#onKey = onKey;
    connection.on('run/started', () => byId('output').replaceChildren());
    connection.on('run/printed', ({ text }) => print(text));
    byId('stop').onclick = () => connection.tell('run/stop');
    model.onDidChangeContent(() => {
      markRun(model, []);
      this.#showState();
    });
  }

  // The text is that of the file, which the editor's may already have left behind.
  async run(text) {
    const run = ++this.#latestRun;
    this.#isRunning = true;
    this.#showState();
    const outcome = await this.#connection.ask('run/start').catch(error => ({ summary: error.message, messages: [] }));
    if (run !== this.#latestRun) return;

    if (outcome.html) {
      await showReport(outcome.html, this.#onKey);
      this.#report = { text, summary: outcome.summary, passed: outcome.passed };
    }

    if (run !== this.#latestRun) return;
    for (const message of outcome.messages) {
      print(create('span', { className: message.isError ? 'error' : 'warning', textContent: `${message.text}\n` }));
    }

    markRun(this.#model, text === this.#model.getValue() ? outcome.messages : []);
    this.#isRunning = false;
    this.#failure = outcome.html ? undefined : outcome.summary;
    this.#showState();
  }

  noteChangedInputs() {
    if (this.#report && !this.#isRunning) this.#report.inputsHaveChanged = true;
    this.#showState();
  }

  #whyStale() {
    if (this.#isRunning) return 'The script is running.';
    if (this.#failure) return this.#failure;
    if (this.#report.text !== this.#model.getValue()) return 'The script has changed. Ctrl+S saves and runs it.';
    return this.#report.inputsHaveChanged && 'A file that the script uses has changed. Ctrl+S runs it again.';
  }

  #verdict(isStale) {
    if (this.#isRunning) return ['', 'Running…'];
    if (this.#failure) return ['error', this.#failure];
    if (!this.#report || isStale) return ['', 'Not run yet'];
    if (!this.#report.summary) return ['', 'The script made no check.'];
    return [this.#report.passed ? 'pass' : 'error', this.#report.summary];
  }

  #showState() {
    const cause = this.#report && this.#whyStale();
    const tone = this.#failure && !this.#isRunning ? 'error' : 'warning';
    Object.assign(byId('stale'), { hidden: !cause, className: tone, textContent: cause ? `This report is stale. ${cause}` : '' });

    const [className, text] = this.#verdict(cause);
    Object.assign(byId('verdict'), { className, textContent: text, title: text });
    byId('stop').disabled = !this.#isRunning;
  }
}

function print(content) {
  const output = byId('output');
  output.append(content);
  output.scrollTop = output.scrollHeight;
}
