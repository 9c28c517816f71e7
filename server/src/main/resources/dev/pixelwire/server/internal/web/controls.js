import { get, post } from './api.js';
import { byId, element, setAlert, setRows, setText } from './dom.js';

const SWATCHES = [
  ['red', '#ff0000'], ['orange', '#ff8000'], ['yellow', '#ffe000'], ['green', '#00ff00'], ['cyan', '#00ffff'],
  ['blue', '#0000ff'], ['magenta', '#ff00ff'], ['white', '#ffffff'], ['black', '#000000'],
];
const REFUSAL_MS = 8000;

/** The changes not yet sent: the newest of each kind, so that dragging a slider builds no queue. */
const unsent = new Map();
let sending = false;
let changes = 0;
let chosen = null;
let refusalTimer;
let onStatus;

async function change(kind, path, body) {
  changes++;
  unsent.set(kind, [path, body]);
  if (sending) {
    return;
  }
  sending = true;
  let status;
  for (const [next, request] of unsent) {
    unsent.delete(next);
    clearTimeout(refusalTimer);
    try {
      status = await post(...request);
      setAlert('refusal', '');
    } catch (failure) {
      setAlert('refusal', failure.message);
      refusalTimer = setTimeout(() => setAlert('refusal', ''), REFUSAL_MS);
    }
  }
  sending = false;
  changes++;
  if (status) {
    onStatus(status);
  }
}

/** Differs whenever a change has begun or ended, so that a status from before it can be told. */
export const changeCount = () => changes;

const show = (what) => change('picture', 'show', { ...what, givesWay: byId('gives-way').checked });
const speed = () => 2 ** byId('speed').valueAsNumber;
const showEffect = (effect) => show({ effect, speed: speed(), palette: byId('palette').value || undefined });

function showAgain() {
  if (chosen?.kind === 'effect') {
    showEffect(chosen.name);
  } else if (chosen) {
    show(chosen.kind === 'test' ? { test: true } : { colour: chosen.name });
  }
}

function button(text, title, onClick) {
  return Object.assign(element('button', '', text), { title, onclick: onClick });
}

export async function setUpControls(statusListener) {
  const { effects, palettes, testLegend } = await get('effects');
  onStatus = statusListener;
  byId('effects').append(...effects.map(({ name, description }) => button(name, description, () => showEffect(name))));
  byId('palette').append(...palettes.map((name) => new Option(name)));
  const sentences = testLegend.join('\n').replaceAll(',\n', ', ').split('\n');
  setRows('legend', sentences.map((text) => element('li', '', text)));
  for (const [name, colour] of SWATCHES) {
    const swatch = button('', name, () => show({ colour }));
    swatch.setAttribute('aria-label', name);
    swatch.style.background = colour;
    byId('swatches').append(swatch);
  }

  byId('brightness').oninput = ({ target }) => {
    setText('brightness-value', `${target.value}%`);
    change('brightness', 'brightness', { brightness: target.valueAsNumber / 100 });
  };
  byId('picker').oninput = ({ target }) => show({ colour: target.value });
  byId('colour-form').onsubmit = (event) => {
    event.preventDefault();
    show({ colour: byId('colour').value });
  };
  byId('speed').oninput = () => setText('speed-value', `${Number(speed().toFixed(2))}×`);
  byId('speed').onchange = byId('palette').onchange = () => chosen?.kind === 'effect' && showAgain();
  byId('gives-way').onchange = showAgain;
  byId('release').onclick = () => change('picture', 'release', {});
  byId('test').onclick = () => (chosen?.kind === 'test' ? byId('release').click() : show({ test: true }));
}

export function showControls({ brightness, page }) {
  if (sending) {
    return;
  }
  chosen = page;
  byId('brightness').value = Math.round(brightness * 100);
  setText('brightness-value', `${Math.round(brightness * 100)}%`);
  byId('release').hidden = !page;
  byId('legend').hidden = page?.kind !== 'test';
  byId('test').setAttribute('aria-pressed', page?.kind === 'test');
  for (const effect of byId('effects').children) {
    effect.setAttribute('aria-pressed', page?.kind === 'effect' && page.name === effect.textContent);
  }
  if (page) {
    byId('gives-way').checked = page.givesWay;
  }
}
