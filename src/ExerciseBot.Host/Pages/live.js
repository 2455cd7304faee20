// @ts-check
// Keeps the element #live current from a stream of server-sent events, changing only what differs.

/** Attributes that the reader changes, and the server must not put back. */
const readersOwn = new Set(["open", "aria-pressed"]);

/** The server speaks at least every ten seconds. */
const longestSilenceMs = 30_000;

/**
 * @param {string} address
 * @param {string} lostText What to say while there is no connection.
 * @param {(update: () => void) => void} [around] Wraps each update, to keep something as it was.
 */
export function follow(address, lostText, around = update => update()) {
  const notice = /** @type {HTMLElement} */ (document.querySelector(".offline"));
  /** @type {EventSource | undefined} */
  let stream;
  let watchdog = 0;

  /** @param {number} delayMs */
  function reconnectAfter(delayMs) {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => {
      notice.textContent = lostText;
      connect();
    }, delayMs);
  }

  function connect() {
    stream?.close();
    clearTimeout(watchdog);

    // A browser allows few connections to one host, so a tab out of sight gives its own up.
    if (document.hidden) {
      return;
    }

    reconnectAfter(longestSilenceMs);
    stream = new EventSource(address);
    stream.addEventListener("gone", () => location.reload());
    stream.onerror = () => {
      stream?.close();
      reconnectAfter(1500);
    };
    stream.onmessage = event => {
      notice.textContent = "";
      reconnectAfter(longestSilenceMs);
      around(() => keepingFocus(() => merge(/** @type {Element} */ (document.getElementById("live")), parse(event.data))));
    };
  }

  document.addEventListener("visibilitychange", connect);
  connect();
}

/**
 * @param {string} html
 * @returns {Element} Its first element.
 */
export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return /** @type {Element} */ (template.content.firstElementChild);
}

/**
 * Where the focused control goes away, focus moves to its successor, or else to what held it.
 * @param {() => void} update
 */
function keepingFocus(update) {
  const focused = document.activeElement;
  const holder = focused?.parentElement?.closest("[tabindex]");
  update();
  if (focused && document.activeElement !== focused && holder instanceof HTMLElement) {
    const successor = [...holder.querySelectorAll("button")].find(button => keyOf(button) && keyOf(button) === keyOf(focused));
    (successor ?? holder).focus({ preventScroll: true });
  }
}

/**
 * @param {Node} node
 * @returns {string} Empty for a node that is known only by its place.
 */
function keyOf(node) {
  return node instanceof Element ? node.getAttribute("id") ?? node.getAttribute("data-key") ?? "" : "";
}

/**
 * @param {Node} shown
 * @param {Node} fresh
 */
function merge(shown, fresh) {
  if (!(shown instanceof Element && fresh instanceof Element)) {
    if (shown.nodeValue !== fresh.nodeValue) {
      shown.nodeValue = fresh.nodeValue;
    }
  } else if (!fresh.hasAttribute("data-same")) {
    for (const name of new Set([...shown.getAttributeNames(), ...fresh.getAttributeNames()])) {
      const value = fresh.getAttribute(name);
      if (!readersOwn.has(name) && value !== shown.getAttribute(name)) {
        value === null ? shown.removeAttribute(name) : shown.setAttribute(name, value);
      }
    }

    mergeChildren(shown, fresh);
  }
}

/**
 * Nodes that stay are not moved unless their order changed, since a moved node loses its scroll position.
 * @param {Element} shown
 * @param {Element} fresh
 */
function mergeChildren(shown, fresh) {
  const keyed = new Map([...shown.children].filter(keyOf).map(child => [keyOf(child), child]));
  const wanted = new Set([...fresh.children].map(keyOf));
  keyed.forEach((child, key) => wanted.has(key) || child.remove());

  let cursor = shown.firstChild;
  for (const child of [...fresh.childNodes]) {
    const known = keyed.get(keyOf(child));
    keyed.delete(keyOf(child));
    while (known && cursor && !keyOf(cursor)) {
      const stale = cursor;
      cursor = cursor.nextSibling;
      stale.remove();
    }

    const match = known ?? (cursor && !keyOf(child) && !keyOf(cursor) && cursor.nodeName === child.nodeName ? cursor : null);
    if (match && match === cursor) {
      cursor = match.nextSibling;
    } else {
      shown.insertBefore(match ?? child, cursor);
    }

    if (match) {
      merge(match, child);
    }
  }

  while (cursor) {
    const stale = cursor;
    cursor = cursor.nextSibling;
    stale.remove();
  }
}
