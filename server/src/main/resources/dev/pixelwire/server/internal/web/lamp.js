// The light's controls. Which zone they address and how long a change fades are all that the page itself holds.
import { change } from './changes.js';
import { byId, element, setPressed, setText } from './dom.js';
import { follow, followChoice, onDrag, onEnter, percent, slider } from './fields.js';

const SWATCHES = {
  red: '#ff0000', orange: '#ff8000', yellow: '#ffe000', green: '#00ff00', cyan: '#00ffff',
  blue: '#0000ff', violet: '#8000ff', magenta: '#ff00ff', black: '#000000',
};
const WHITES = { Warm: 2700, Neutral: 4000, Cool: 6500 };
const MIXED = 'Mixed';

let zones = [];
/** A zone's name, or undefined for all. */
let chosen;

const addressed = () => zones.filter(({ name }) => chosen === undefined || name === chosen);
const set = (look, whenTaken) => change('light', { ...look, zone: chosen, fade: Number(byId('fade').value) }, whenTaken);
const show = (look, whenTaken) => set({ ...look, on: true }, whenTaken);

/** Returns what all the addressed zones have in common, or undefined. */
function common(read) {
  const values = new Set(addressed().map(read));
  return values.size === 1 ? [...values][0] : undefined;
}

/** A picker takes only eight bits each of red, green and blue. */
function forPicker(colour) {
  const digits = colour.length > 11 ? 4 : 2;
  return `#${[0, 1, 2].map((channel) => colour.substr(1 + channel * digits, 2)).join('')}`;
}

const followBrightness = slider('brightness', {
  words: percent,
  send: (brightness) => (byId('power').checked ? set : show)({ brightness }),
});
const followKelvin = slider('kelvin', {
  words: (kelvin) => `${kelvin} K`,
  send: (kelvin) => show({ kelvin }),
  toValue: Number,
  toPlace: Number,
});
const followSpeed = slider('speed', {
  words: (speed) => `${speed}×`,
  send: (speed) => change('light', { speed, zone: chosen }),
  toValue: (place) => Number((10 ** place).toPrecision(2)),
  toPlace: Math.log10,
});

function button(text, value, onclick, title = '') {
  return Object.assign(element('button', '', text), { value, onclick, title });
}

export function setUpLamp({ effects, palettes }) {
  for (const [name, colour] of Object.entries(SWATCHES)) {
    const swatch = button('', colour, () => show({ colour }), name);
    swatch.setAttribute('aria-label', name);
    swatch.style.background = colour;
    byId('swatches').append(swatch);
  }
  byId('whites').append(...Object.entries(WHITES).map(([name, kelvin]) => button(name, kelvin, () => show({ kelvin }))));
  byId('effects').append(...effects.map(({ name, description }) => button(name, name, () => show({ effect: name }), description)));
  byId('palette').lastElementChild.before(...palettes.map((name) => new Option(name)));

  byId('power').onchange = ({ target }) => set({ on: target.checked });
  onDrag('picker', (colour) => show({ colour }));
  onEnter('colour', (colour, whenTaken) => show({ colour }, whenTaken));
  byId('palette').onchange = ({ target }) => set({ palette: target.value });
  onDrag('tint', (palette) => set({ palette }));
  onEnter('text', (text, whenTaken) => (text ? show : set)({ text }, whenTaken));
  byId('clock').onchange = ({ target }) => (target.value ? show : set)({ clock: target.value });
  byId('no-text').onclick = () => set({ text: null });
}

function showZones() {
  const list = byId('zones');
  const names = zones.map(({ name }) => name);
  if (!names.includes(chosen)) {
    chosen = undefined;
  }
  if (list.dataset.names !== JSON.stringify(names)) {
    list.dataset.names = JSON.stringify(names);
    list.replaceChildren(...[undefined, ...names].map((name) => button(element('bdi', '', name ?? 'All'), '', () => {
      chosen = name;
      showLamp(zones);
    })));
  }
  byId('zone-choice').hidden = zones.length < 2;
  [undefined, ...zones].forEach((zone, index) => {
    list.children[index].setAttribute('aria-pressed', zone?.name === chosen);
    if (zone) {
      Object.assign(list.children[index], { title: zone.on ? 'On' : 'Off', className: zone.on ? 'zone lit' : 'zone' });
    }
  });
}

function showSwitch() {
  const lit = addressed().filter(({ on }) => on);
  const state = lit.length ? 'On' : 'Off';
  const isMixed = lit.length > 0 && lit.length < addressed().length;
  const ofZones = isMixed ? `${lit.length} of ${zones.length} on` : `${chosen ?? 'All'}: ${state.toLowerCase()}`;
  byId('power').checked = lit.length > 0;
  setText('power-state', zones.length < 2 ? state : ofZones);
  const brightest = Math.max(...addressed().map(({ brightness }) => brightness));
  followBrightness(brightest, common(({ brightness }) => brightness) === undefined ? MIXED : undefined);
}

function showColour() {
  const kelvin = common((zone) => (zone.effect ? null : zone.kelvin));
  const colour = common((zone) => (zone.effect ? null : zone.colour));
  setPressed('swatches', colour);
  setPressed('whites', String(kelvin));
  follow('picker', forPicker(addressed()[0].colour));
  follow('colour', kelvin ? `${kelvin}K` : (colour ?? ''));
  followKelvin(kelvin ?? WHITES.Neutral, kelvin ? undefined : kelvin === null ? '' : MIXED);
  byId('kelvin').classList.toggle('unset', !kelvin);
}

function showEffect() {
  const palette = common((zone) => zone.palette ?? '');
  const isOneColour = /^#\w+$/.test(palette);
  setPressed('effects', common(({ effect }) => effect));
  followChoice('palette', palette, palette === undefined ? MIXED : isOneColour ? 'One colour' : 'Other colours');
  follow('tint', isOneColour ? forPicker(palette) : '#808080');
  byId('tint').classList.toggle('unset', !isOneColour);
  byId('palette').disabled = byId('tint').disabled = !addressed().some(({ effect }) => effect);
  const speed = common((zone) => zone.speed);
  followSpeed(speed ?? 1, speed === undefined ? MIXED : undefined);
}

function showText() {
  const clock = common((zone) => zone.clock ?? '');
  byId('writing').hidden = byId('clock-choice').hidden = !addressed().every(({ height }) => height > 1);
  follow('text', common(({ text }) => text) ?? '');
  followChoice('clock', clock, clock ?? MIXED);
}

export function showLamp(latest) {
  zones = latest;
  showZones();
  showSwitch();
  showColour();
  showEffect();
  showText();
}
