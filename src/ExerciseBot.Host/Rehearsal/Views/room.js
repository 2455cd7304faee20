// @ts-check
// Sends what the user does to the bot, and shows its answers. All markup comes from the server.
import { follow, parse } from "./live.js";

const dialog = /** @type {HTMLDialogElement} */ (document.querySelector("dialog"));
const mentions = /** @type {HTMLDataListElement} */ (document.getElementById("mentions"));
const lost = "The rehearsal room cannot be reached. Is “exercisebot demo” still running? This page carries on by itself once it is.";

/**
 * Controls whose request is on its way, so that a double press is sent once.
 * @type {WeakSet<Element>}
 */
const busy = new WeakSet();

/**
 * A channel that showed its newest message still does afterwards. One that was scrolled back stays where it is.
 * @param {() => void} change
 */
function keepingNewestInView(change) {
  const scrolledBack = new Set([...document.querySelectorAll(".log")].filter(log => log.scrollHeight - log.scrollTop - log.clientHeight > 24));
  change();
  document.querySelectorAll(".log").forEach(log => scrolledBack.has(log) || log.scrollTo(0, log.scrollHeight));
}

/**
 * @param {Element} control
 * @param {string} address
 * @param {FormData} fields
 * @returns {Promise<boolean>} Whether the bot took it, rather than refused it.
 */
async function send(control, address, fields) {
  if (busy.has(control)) {
    return false;
  }

  busy.add(control);
  const fromDialog = dialog.contains(control);
  try {
    const response = await fetch(address, { method: "POST", body: fields });
    const text = await response.text();
    if (!response.ok) {
      complain(text || "That did not work. Try again.");
      return false;
    }

    const answer = text ? parse(text) : null;
    if (answer instanceof HTMLFormElement) {
      showForm(answer);
    } else {
      if (fromDialog) {
        dialog.close();
      }

      showAnswer(answer);
    }

    return !answer?.classList.contains("refused");
  } catch {
    complain(lost);
    return false;
  } finally {
    busy.delete(control);
  }
}

/** @param {string} text */
function complain(text) {
  /** @type {Element} */ (document.querySelector("dialog[open] .sheet > .error") ?? document.querySelector(".offline")).textContent = text;
}

/** @param {HTMLFormElement} form */
function showForm(form) {
  dialog.replaceChildren(form);
  if (!dialog.open) {
    // A browser gives the focus back to the button that opened a form, but the form's own effect may have taken that button away.
    const opener = document.activeElement;
    const holder = opener?.parentElement?.closest("[tabindex]");
    dialog.onclose = () => {
      if (!dialog.open && !opener?.isConnected && holder instanceof HTMLElement) {
        holder.focus({ preventScroll: true });
      }
    };
    dialog.showModal();
  }

  const first = form.querySelector("[aria-invalid]") ?? form.querySelector("input:not([type=hidden]), select, textarea, .primary");
  /** @type {HTMLElement} */ (first).focus();
}

/** @param {Element | null} answer */
function showAnswer(answer) {
  const column = document.getElementById(answer?.getAttribute("data-channel") ?? "");
  if (answer && column) {
    // A line of thanks has done its job once the user acts somewhere else.
    keepingNewestInView(() => document.querySelectorAll(".answer:not(.refused, :has(.card), :focus-within)").forEach(line => line.remove()));
    setAnswer(column, [answer]);
  }
}

/**
 * @param {HTMLElement} column
 * @param {Element[]} answers
 */
function setAnswer(column, answers) {
  const slot = /** @type {Element} */ (column.querySelector(".answers"));
  const hadFocus = slot.contains(document.activeElement);
  keepingNewestInView(() => slot.replaceChildren(...answers));
  if (hadFocus) {
    /** @type {HTMLElement} */ (slot.querySelector(".said") ?? column.querySelector(".log")).focus({ preventScroll: true });
  }
}

/**
 * Brings a channel into view, or widens one to show a message from its top.
 * @param {string} id
 */
function reveal(id) {
  const target = document.getElementById(id);
  const column = target?.closest(".column");
  if (target && column && target !== column) {
    column.querySelector("[data-widen]")?.setAttribute("aria-pressed", "true");
    column.querySelector(".pinned")?.removeAttribute("open");
    column.querySelector(".answers")?.replaceChildren();
    target.scrollIntoView({ block: "start", inline: "nearest" });
    target.focus({ preventScroll: true });
  }

  column?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

/**
 * A private card's buttons act for its reader, and any other for whoever is picked under that channel.
 * @param {HTMLElement} button
 * @param {HTMLElement} column
 * @param {string} address
 * @param {string} name
 * @param {string} value
 */
function act(button, column, address, name, value) {
  const fields = new FormData();
  const picked = /** @type {HTMLSelectElement} */ (column.querySelector(".box select"));
  fields.set("person", button.closest("[data-person]")?.getAttribute("data-person") ?? picked.value);
  fields.set("channel", column.id);
  fields.set(name, value);
  send(button, address, fields);
}

/**
 * What a browser cannot check by itself.
 * @param {HTMLFormElement} form
 * @returns {string | undefined}
 */
function faultIn(form) {
  const unticked = [...form.querySelectorAll("[data-required]")].find(group => !group.querySelector(":checked"));
  const upload = /** @type {HTMLInputElement | null} */ (form.querySelector("[type=file]"));
  const most = Number(upload?.dataset.mostBytes);
  return unticked ? `${unticked.querySelector("legend")?.textContent?.trim()}: tick at least one.`
    : (upload?.files?.[0]?.size ?? 0) > most ? `That file is over ${most / 2 ** 20} MB, which is the most that a plan may be.`
    : undefined;
}

document.addEventListener("click", event => {
  const control = event.target instanceof Element ? event.target.closest("button, nav a") : null;
  if (!(control instanceof HTMLElement)) {
    return;
  }

  const column = /** @type {HTMLElement} */ (control.closest(".column"));
  const { claim, types, widen, dismiss, close } = control.dataset;
  if (control instanceof HTMLAnchorElement) {
    event.preventDefault();
    reveal(control.hash.slice(1));
    document.getElementById(control.hash.slice(1))?.focus({ preventScroll: true });
  } else if (event.detail > 1 && control.closest(".guide")) {
    // By the second press of a double click, the button may already stand for the next step.
    event.preventDefault();
  } else if (claim) {
    act(control, column, "/room/press", "claim", claim);
  } else if (types) {
    act(control, column, "/room/type", "text", types);
  } else if (widen !== undefined) {
    keepingNewestInView(() => control.setAttribute("aria-pressed", String(control.getAttribute("aria-pressed") !== "true")));
    reveal(column.id);
  } else if (dismiss !== undefined) {
    setAnswer(column, []);
  } else if (close !== undefined) {
    dialog.close();
  }
});

document.addEventListener("submit", async event => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.target);
  const fault = faultIn(form);
  if (fault) {
    complain(fault);
    return;
  }

  const { reveals, opens } = form.dataset;
  if (opens) {
    window.open(opens, "_blank", "noopener");
  }

  reveal(reveals ?? "");
  const box = /** @type {HTMLInputElement | null} */ (form.querySelector("input[list]"));
  const typed = box?.value;

  // A refused command stays in its box, to be put right.
  if (await send(form, form.action, new FormData(form)) && box && box.value === typed) {
    box.value = "";
  }
});

document.addEventListener("input", event => {
  const box = event.target;
  if (box instanceof HTMLInputElement && box.list === mentions) {
    const [, before, begun] = /^(.*)@([^@]*)$/.exec(box.value) ?? [];
    const names = [...document.querySelectorAll(".column.control .box option")].map(option => option.textContent ?? "");
    const fitting = before === undefined ? [] : names.filter(name => name.toLowerCase().startsWith(begun.toLowerCase()));
    mentions.replaceChildren(...fitting.map(name => new Option("", `${before}@${name} `)));
  }
});

document.querySelectorAll(".log").forEach(log => log.scrollTo(0, log.scrollHeight));
follow("/room/events", lost, keepingNewestInView);
