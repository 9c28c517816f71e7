import { byId, element, setAlert, setRows, setText } from './dom.js';
import { percent } from './fields.js';

const number = (value) => Math.round(value).toLocaleString('en-GB');
const rate = (perSecond) => (perSecond < 10 ? `${perSecond}` : number(perSecond));
const current = (milliamps) => (milliamps < 1000 ? `${number(milliamps)} mA` : `${(milliamps / 1000).toFixed(2)} A`);
const limit = (output) => (output.state === 'ok' ? output.limitedTo : 1);
const isDimmed = (share) => share < 0.995;
const sender = (source) => `${source.protocol} from ${source.address}`;

function duration(seconds) {
  const [size, unit] = [[86400, 'd'], [3600, 'h'], [60, 'min']].find(([least]) => seconds >= 2 * least) ?? [1, 's'];
  return `${Math.floor(seconds / size)} ${unit}`;
}

function row(title, details, badge, tone = '') {
  const lines = details.map((detail) => (detail instanceof Node ? detail : element('small', '', detail)));
  return element('li', '', element('div', '', title, ...lines), element('span', `badge ${tone}`, badge));
}

/** Returns who holds the LEDs, as a kind and a title, and what that means for the controls. */
function holding({ holder, light, page, sources, idle }) {
  const holders = sources.filter((each) => each.holds);
  if (holder === 'source' || holders.length) {
    const who = holders.length > 1 ? `${holders.length} senders have` : `${holders.map(sender)[0] ?? 'A sender'} has`;
    return ['source', `${who} the LEDs`, 'What you set here shows when sending stops, or if you take over.'];
  }
  const title = page?.kind === 'test' ? 'The test pattern has the LEDs' : 'The light has the LEDs';
  if (!light.givesWay) {
    const who = sources.length === 1 ? sender(sources[0]) : 'Senders';
    return ['page', title, `${who} must wait until you give way.`];
  }
  if (holder === 'page') {
    return ['quiet', title, 'It gives way to any program that sends.'];
  }
  const shown = { dark: 'The LEDs are dark', hold: 'The last frame stays' }[idle] ?? `Showing ${idle}`;
  return ['quiet', 'Idle', `${shown} until you choose something here, or a program sends.`];
}

/** Says what makes the LEDs dimmer than the light's own brightness would. */
function dimming({ brightness, outputs }) {
  const limitedTo = Math.min(...outputs.map(limit));
  const causes = [[brightness, 'master level'], [limitedTo, 'power limit']].filter(([share]) => isDimmed(share));
  return causes.length ? `Dimmed ${causes.map(([share, cause]) => `to ${percent(share)} by the ${cause}`).join(', and ')}` : '';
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
    ...(isDimmed(limit(output)) ? [element('small', 'warn', `The power limit leaves ${percent(limit(output))} of the light.`)] : []),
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
  setText('dimming', dimming(status));
  const problems = status.outputs.map((output) => output.problem).filter(Boolean);
  const others = status.light.faults.filter((fault) => !problems.some((problem) => fault.includes(problem)));
  setAlert('trouble', status.failure ?? [...problems, ...others].join(' '));

  const [kind, title, detail] = holding(status);
  byId('holder').dataset.holder = kind;
  setText('holder-title', title);
  setText('holder-detail', detail);
  setText('rate', rate(status.framesPerSecond));
  setText('current', current(status.milliamps));
  setText('current-label', status.maxMilliamps === null ? 'Current' : `Current, of ${current(status.maxMilliamps)}`);
  setText('uptime', duration(status.uptimeSeconds));
  setText('listening', listening(status.listening));

  setRows('outputs', status.outputs.map(outputRow));
  setRows('sources', status.sources.map(sourceRow));
  byId('ignoring').hidden = status.ignored.length === 0;
  setRows('ignored', status.ignored.map(({ reason, cure, count }) => row(reason, [cure], number(count), 'warn')));
  setRows('log', status.log.map(({ time, text }) => row(text, [], new Date(time).toLocaleTimeString('en-GB'))).reverse());
}
