import { byId, element, setAlert, setRows, setText } from './dom.js';

const number = (value) => Math.round(value).toLocaleString('en-GB');
const rate = (perSecond) => (perSecond < 10 ? `${perSecond}` : number(perSecond));
const current = (milliamps) => (milliamps < 1000 ? `${number(milliamps)} mA` : `${(milliamps / 1000).toFixed(2)} A`);
const sender = (source) => `${source.protocol} from ${source.address}`;

function duration(seconds) {
  const [size, unit] = [[86400, 'd'], [3600, 'h'], [60, 'min']].find(([least]) => seconds >= 2 * least) ?? [1, 's'];
  return `${Math.floor(seconds / size)} ${unit}`;
}

function row(title, details, badge, tone = '') {
  const lines = details.map((detail) => (detail instanceof Node ? detail : element('small', '', detail)));
  return element('li', '', element('div', '', title, ...lines), element('span', `badge ${tone}`, badge));
}

/** Returns who holds the LEDs, and why. */
function holding({ holder, page, sources, idle }) {
  if (holder === 'source') {
    const holders = sources.filter((each) => each.holds);
    const waiting = page ? ` This page's ${page.name} gives way until it stops.` : '';
    if (holders.length > 1) {
      return [`${holders.length} senders share the LEDs`, `Each pixel shows the best one that sends it.`];
    }
    const [source] = holders;
    return source ? [`${sender(source)} holds the LEDs`, `Priority ${source.priority}.${waiting}`] : ['A sender holds the LEDs', ''];
  }
  if (holder === 'page') {
    const waiting = sources.length ? `${sources.map(sender).join(' and ')} must wait` : 'Senders must wait';
    return [`This page holds the LEDs: ${page.name}`, page.givesWay ? 'It gives way to any sender.' : `${waiting} until you press Release.`];
  }
  const shown = { dark: 'The LEDs are dark', hold: 'The last frame stays' }[idle] ?? `Playing ${idle}`;
  return ['Idle', `${shown} until a program sends, or you choose something here.`];
}

function slots({ protocol, firstUniverse, firstSlot, lastUniverse, lastSlot }) {
  return firstUniverse === lastUniverse
    ? `${protocol} universe ${firstUniverse}, slots ${firstSlot} to ${lastSlot}`
    : `${protocol} from universe ${firstUniverse} slot ${firstSlot} to universe ${lastUniverse} slot ${lastSlot}`;
}

function outputRow(output) {
  const most = output.maxFramesPerSecond === null ? '' : ` (its wire takes ${rate(output.maxFramesPerSecond)})`;
  const details = [
    `${number(output.length)} × ${output.chip} · ${rate(output.framesPerSecond)} frames a second${most} · ${current(output.milliamps)}`,
    ...output.slots.map(slots),
    ...(output.problem ? [element('small', 'bad', `${output.problem} ${output.cure}`)] : []),
    ...output.warnings.map((warning) => element('small', 'warn', warning)),
  ];
  const name = output.description;
  return output.state === 'ok' ? row(name, details, 'OK', 'good') : row(name, details, 'Retrying', 'bad');
}

function sourceRow(source) {
  const figures = `priority ${source.priority} · ${rate(source.framesPerSecond)} frames a second · ${number(source.frames)} in all`;
  const title = source.name ? element('bdi', '', source.name) : sender(source);
  const details = [source.name ? `${sender(source)} · ${figures}` : figures];
  return source.holds ? row(title, details, 'Showing', 'good') : row(title, details, 'Waiting', 'warn');
}

function caption({ width, height, simulated }, { folded, columns }) {
  const size = height === 1 ? `${number(width)} in a row${folded ? `, shown ${columns} to a line` : ''}` : `${width} × ${height}`;
  return `${size} · ${simulated ? 'as the simulator decoded it' : 'as sent, before any power limit'}`;
}

function listening(ports) {
  const each = ports.map(({ protocol, port }) => `${protocol} ${port}`).join(', ');
  return ports.length ? `Listening on ${ports[0].address}: ${each}.` : 'No protocol is switched on.';
}

export function showState(status, layout) {
  document.title = status.name;
  setText('name', status.name);
  setText('caption', caption(status, layout));
  const failed = status.outputs.filter((output) => output.problem).map((output) => output.problem);
  setAlert('trouble', status.failure ?? failed.join(' '));

  const [title, detail] = holding(status);
  byId('holder').dataset.holder = status.holder;
  setText('holder-title', title);
  setText('holder-detail', detail);
  setText('rate', rate(status.framesPerSecond));
  setText('current', current(status.milliamps));
  setText('current-label', status.maxMilliamps === null ? 'Current' : `Current, of ${current(status.maxMilliamps)}`);
  setText('uptime', duration(status.uptimeSeconds));
  setText('listening', listening(status.listening));

  setRows('outputs', status.outputs.map(outputRow));
  setRows('sources', status.sources.map(sourceRow));
  setRows('ignored', status.ignored.map(({ reason, cure, count }) => row(reason, [cure], number(count), 'warn')));
  setRows('log', status.log.map(({ time, text }) => row(text, [], new Date(time).toLocaleTimeString('en-GB'))).reverse());
}
