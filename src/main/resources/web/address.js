// The open thread lives in the address, so links, reloading and the Back button all work.
const THREAD = /#\/thread\/([\w-]+)(?:\/([\w-]+))?$/;

export const threadAddress = (thread) => `#/thread/${thread}`;

export function opened() {
  const [, thread = null, message = null] = THREAD.exec(location.hash) ?? [];
  return { thread, message };
}

/** A link to a thread stays on this page, even if it was made when the port was another. */
export function linkTarget(url) {
  return THREAD.exec(url)?.[0] ?? (/^https?:\/\//.test(url) ? url : null);
}
