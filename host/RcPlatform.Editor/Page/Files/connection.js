// JSON-RPC with the rcplatform process, over the one WebSocket that the token opens.
export class Connection {
  #socket = new WebSocket(`ws://${location.host}/socket`, ['rcplatform', location.hash.replace(/\W/g, '') || 'none']);
  #pending = new Map();
  #handlers = new Map();
  #lastId = 0;

  opened = new Promise((resolve, reject) => {
    this.#socket.addEventListener('open', resolve);
    this.#socket.addEventListener('close', reject);
  });

  closed = new Promise(resolve => this.#socket.addEventListener('close', resolve));

  constructor() {
    this.#socket.addEventListener('message', event => this.#receive(JSON.parse(event.data)));
    this.closed.then(() => this.#pending.forEach(request => request.reject(Connection.#lost())));
  }

  get isOpen() {
    return this.#socket.readyState === WebSocket.OPEN;
  }

  on(method, handler) {
    this.#handlers.set(method, handler);
  }

  tell(method, params) {
    this.#send({ method, params });
  }

  ask(method, params, cancellation) {
    if (!this.isOpen) return Promise.reject(Connection.#lost());
    const id = ++this.#lastId;
    this.#send({ id, method, params });
    cancellation?.onCancellationRequested(() => this.tell('$/cancelRequest', { id }));
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  static #lost() {
    return new Error('rcplatform has ended.');
  }

  #send(message) {
    if (this.isOpen) this.#socket.send(JSON.stringify({ jsonrpc: '2.0', ...message }));
  }

  #receive({ id, method, params, result, error }) {
    if (method) {
      this.#handlers.get(method)?.(params);
      return;
    }

    const request = this.#pending.get(id);
    this.#pending.delete(id);
    if (error) request.reject(new Error(error.message));
    else request.resolve(result);
  }
}
