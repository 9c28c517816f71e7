import { request } from './api.js';
import { byId } from './dom.js';

const NUMBER_BYTES = 4;
const LARGEST_CELL = 44;
const SMALLEST_DOT = 6;
const UNLIT = [24, 26, 32];

const canvas = byId('picture');
const glow = byId('glow');
const cells = document.createElement('canvas');

let layout = null;
let colours = null;
let seen = null;

/** A plain strip is folded into lines, like text. */
export function setLayout(width, height) {
  if (layout?.width !== width || layout?.height !== height) {
    const folded = height === 1 && width > 32;
    const columns = folded ? Math.max(30, 10 * Math.ceil(Math.sqrt(width * 3) / 10)) : width;
    layout = { width, height, folded, columns, rows: Math.ceil((width * height) / columns) };
    colours = null;
    forgetPicture();
  }
  return layout;
}

/** After a restart, the same number may stand for another picture. */
export function forgetPicture() {
  seen = null;
}

/** Fetches and draws the next picture, and returns how many milliseconds to wait. */
export async function updatePicture() {
  if (!layout) {
    return 100;
  }
  const bytes = await (await request(seen === null ? 'picture' : `picture?seen=${seen}`)).arrayBuffer();
  const pixels = layout.width * layout.height;
  if (bytes.byteLength !== NUMBER_BYTES + 4 * pixels) {
    return 80;
  }
  seen = new DataView(bytes).getUint32(0);
  colours = new Uint8Array(bytes, NUMBER_BYTES);
  draw();
  return Math.max(15, pixels / 500);
}

function draw() {
  if (!colours) {
    return;
  }
  const { columns, rows, folded } = layout;
  const scale = window.devicePixelRatio;
  const lineSpacing = folded ? 1.5 : 1;
  const tallest = window.innerHeight * getComputedStyle(canvas).getPropertyValue('--share-of-height');
  const room = Math.min((byId('stage').clientWidth - 32) / columns, tallest / (rows * lineSpacing));
  const wanted = Math.min(LARGEST_CELL, room) * scale;
  const cell = Math.max(1, Math.floor(wanted));
  const dots = cell >= SMALLEST_DOT;
  const line = dots ? Math.round(cell * lineSpacing) : cell;

  const image = new ImageData(columns, rows);
  image.data.set(colours);
  paint(glow, image);
  glow.hidden = !dots;
  if (dots) {
    markUnlit(image.data);
  }
  paint(cells, image);

  canvas.width = columns * cell;
  canvas.height = rows * line;
  canvas.style.width = `${(columns * (dots ? cell : wanted)) / scale}px`;
  const context = canvas.getContext('2d');
  context.imageSmoothingEnabled = false;
  context.drawImage(cells, 0, 0, canvas.width, canvas.height);
  if (dots) {
    context.globalCompositeOperation = 'destination-in';
    context.fillStyle = context.createPattern(dot(cell, line), 'repeat');
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
}

function paint(target, image) {
  target.width = image.width;
  target.height = image.height;
  target.getContext('2d').putImageData(image, 0, 0);
}

/** Tells an LED that is off from a gap, which is transparent. */
function markUnlit(rgba) {
  for (let at = 0; at < rgba.length; at += 4) {
    if (UNLIT.every((floor, channel) => rgba[at + channel] <= floor)) {
      rgba.set(UNLIT, at);
    }
  }
}

function dot(width, height) {
  const tile = Object.assign(document.createElement('canvas'), { width, height });
  const context = tile.getContext('2d');
  context.arc(width / 2, height / 2, width * 0.4, 0, 2 * Math.PI);
  context.fill();
  return tile;
}

window.addEventListener('resize', draw);
