import { threadAddress } from './address.js';
import { Composer } from './composer.js';
import { button, byId, el } from './dom.js';
import { examples } from './examples.js';
import { MessageList } from './list.js';
import { messageView } from './message.js';
import { speaker } from './speaker.js';
import { titleOf } from './thread.js';

/** The channel's own pane: the message that starts each thread, and the examples. */
export class Overview {
  #pane = byId('channel');
  #channel;
  #list;
  #composer;

  constructor(channel) {
    this.#channel = channel;
    const draw = (message) => {
      const view = messageView(message, channel, speaker());
      const link = { class: 'replies', href: threadAddress(message.id), 'data-key': 'replies' };
      view.querySelector('.content').append(el('a', link, 'Open thread'));
      return view;
    };
    this.#list = new MessageList(this.#pane.querySelector('.messages'), draw, () => this.focus());
    this.#composer = new Composer(this.#pane, channel, {
      label: 'New request',
      hint: ['Enter sends. Shift+Enter starts a new line.'],
      sent: (id) => location.assign(threadAddress(id)),
    });
    byId('status').addEventListener('click', () => this.#composer.send('/spec-status'));
    for (const { title, text } of examples) {
      const label = [el('strong', {}, title), ' ', el('span', {}, text)];
      byId('examples').append(button(label, 'example', () => this.#composer.send(text)));
    }
  }

  /** Puts the keyboard back on the link to a thread, or in the box if there is no such link. */
  focus(thread) {
    (this.#list.element(thread)?.querySelector('.replies') ?? this.#composer).focus();
  }

  refresh(openThread) {
    const replies = new Map();
    for (const reply of this.#channel.where(({ id, thread, deleted }) => id !== thread && !deleted)) {
      if (!replies.has(reply.thread)) replies.set(reply.thread, []);
      replies.get(reply.thread).push(reply);
    }
    const starts = this.#channel.where(({ id, thread, deleted }) =>
      id === thread && (!deleted || replies.has(id)));
    this.#pane.classList.toggle('started', starts.length > 0);
    const added = this.#list.show(starts, speaker());
    for (const { id } of starts) {
      const link = this.#list.element(id).querySelector('.replies');
      link.textContent = summary(replies.get(id) ?? []);
      link.setAttribute('aria-current', id === openThread);
    }
    added.at(-1)?.scrollIntoView({ block: 'nearest' });
  }
}

function summary(replies) {
  if (!replies.length) return 'Open thread';
  const count = replies.length === 1 ? '1 reply' : `${replies.length} replies`;
  const requirement = /\bREQ-\d+/.exec(titleOf(replies) ?? '');
  return requirement ? `${requirement[0]} · ${count}` : count;
}
