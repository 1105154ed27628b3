// What this tab remembers across a reload. Browsers may refuse storage; the page works without it.
const held = new Map();

export function recall(key) {
  try {
    return held.get(key) ?? sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key, value) {
  held.set(key, value);
  try {
    sessionStorage.setItem(key, value);
  } catch {
    // It is still held until the page is closed.
  }
}
