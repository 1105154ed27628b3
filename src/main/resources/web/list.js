/** Messages on screen. Only those that changed are redrawn, and the keyboard keeps its place. */
export class MessageList {
  #container;
  #draw;
  #fallback;
  #shown = new Map();

  /** `fallback` takes the focus when the message that had it is gone. */
  constructor(container, draw, fallback) {
    this.#container = container;
    this.#draw = draw;
    this.#fallback = fallback;
  }

  element(id) {
    return this.#shown.get(id)?.element;
  }

  /** Returns the elements of the messages that were not there before. */
  show(messages, reader) {
    const wanted = new Set(messages.map(({ id }) => id));
    for (const [id, { element }] of this.#shown) {
      if (wanted.has(id)) continue;
      if (element.contains(document.activeElement)) this.#fallback();
      element.remove();
      this.#shown.delete(id);
    }
    const added = [];
    let previous = null;
    for (const message of messages) {
      const version = `${message.revision} ${reader}`;
      const old = this.#shown.get(message.id);
      if (old?.version !== version) {
        const element = this.#draw(message);
        this.#shown.set(message.id, { element, version });
        if (old) {
          replace(old.element, element);
        } else {
          added.push(element);
          if (previous) previous.after(element);
          else this.#container.prepend(element);
        }
      }
      previous = this.element(message.id);
    }
    return added;
  }
}

function replace(old, element) {
  const focused = old.contains(document.activeElement) && document.activeElement;
  old.replaceWith(element);
  if (!focused) return;
  // Never a neighbouring button: a second Enter would then press something that nobody chose.
  const controls = [...element.querySelectorAll('[data-key]')];
  const same = controls.find((control) => control.dataset.key === focused.dataset.key);
  (same ?? element).focus({ preventScroll: true });
}
