// The page's copy of the channel, as one person sees it, kept fresh by asking what has changed.
import { call } from './server.js';

const EAGER_MS = 150;
const IDLE_MS = 1500;
const EAGER_FOR_MS = 5000;

export class Channel {
  messages = new Map();
  people = [];
  maxFileBytes = Infinity;
  loaded = false;
  #reader;
  #listener;
  #revision = 0;
  #run = '';
  #eagerUntil = 0;
  #latest = 0;
  #timer;

  /** The listener has changed(news) and connected(boolean). */
  constructor(listener) {
    this.#listener = listener;
    document.addEventListener('visibilitychange', () => document.hidden || this.#poll());
  }

  /** Reads from the start again, since whispers differ from person to person. */
  readAs(name) {
    this.#reader = name;
    this.#run = '';
    return this.#poll();
  }

  /** Does something as the reader, and watches closely for the bot's answer. */
  async act(path, body) {
    const answer = await call(path, { as: this.#reader, ...body });
    this.#eagerUntil = Date.now() + EAGER_FOR_MS;
    await this.#poll();
    return answer;
  }

  where(test) {
    return [...this.messages.values()].filter(test).sort((a, b) => a.position - b.position);
  }

  async #poll() {
    clearTimeout(this.#timer);
    const turn = ++this.#latest;
    const query = new URLSearchParams({ as: this.#reader, run: this.#run, after: this.#revision });
    const changes = await call(`changes?${query}`).catch(() => null);
    if (turn !== this.#latest) return;
    if (!document.hidden) {
      const pause = Date.now() < this.#eagerUntil ? EAGER_MS : IDLE_MS;
      this.#timer = setTimeout(() => this.#poll(), pause);
    }
    this.#listener.connected(changes !== null);
    if (changes) this.#take(changes);
  }

  #take(changes) {
    // A server that was restarted sends everything again: its data may be other data.
    const whole = changes.run !== this.#run;
    if (!whole && changes.revision === this.#revision) return;
    if (whole) this.messages.clear();
    const news = changes.messages.map((message) => ({
      message,
      updated: this.messages.has(message.id),
    }));
    changes.messages.forEach((message) => this.messages.set(message.id, message));
    this.#run = changes.run;
    this.#revision = changes.revision;
    this.people = changes.people;
    this.maxFileBytes = changes.maxFileBytes;
    this.loaded = true;
    this.#listener.changed(whole ? [] : news);
  }
}
