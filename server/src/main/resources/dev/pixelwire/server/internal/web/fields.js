// Inputs follow the server, except while somebody has them in hand.
import { byId, setText } from './dom.js';

const inHand = new Set();
const followed = new Map();

export const percent = (share) => `${Math.round(share * 100)}%`;

export function follow(id, value) {
  const input = byId(id);
  // Words that were typed and left stay until the server has news.
  if (input.type === 'text' && followed.get(id) !== value && document.activeElement !== input) {
    inHand.delete(id);
  }
  followed.set(id, value);
  if (!inHand.has(id) && input.value !== String(value)) {
    input.value = value;
  }
}

/** Shows a value that the list does not offer as its hidden last option. */
export function followChoice(id, value, otherLabel) {
  const options = [...byId(id).options];
  const other = options.pop();
  const offered = options.some((option) => option.value === value);
  if (!offered && other.text !== otherLabel) {
    other.text = otherLabel;
  }
  follow(id, offered ? value : other.value);
}

/** Calls back with each value of a slider or a colour picker as it is dragged. */
export function onDrag(id, listener) {
  const input = byId(id);
  input.onchange = input.onblur = input.onpointerup = input.onpointercancel = () => inHand.delete(id);
  input.onpointerdown = () => inHand.add(id);
  input.oninput = () => {
    inHand.add(id);
    listener(input.value);
  };
}

/** Sets up a slider and its figure, and returns the function that makes them follow a value. */
export function slider(id, { words, send, toValue = (place) => place / 100, toPlace = (value) => value * 100 }) {
  onDrag(id, (place) => {
    const value = toValue(Number(place));
    say(words(value));
    send(value);
  });
  function say(text) {
    setText(`${id}-value`, text);
    byId(id).setAttribute('aria-valuetext', text);
  }
  return (value, text = words(value)) => {
    if (!inHand.has(id)) {
      follow(id, toPlace(value));
      say(text);
    }
  };
}

/** Calls back with a form's text, and with what to call once the server has taken it: refused, it stays to be mended. */
export function onEnter(id, listener) {
  const input = byId(id);
  input.oninput = () => inHand.add(id);
  input.form.onsubmit = (event) => {
    event.preventDefault();
    const sent = input.value;
    listener(sent, () => input.value === sent && inHand.delete(id));
  };
}
