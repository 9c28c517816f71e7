// The controls over the whole strip: who has the LEDs, the master level and the test pattern.
import { change } from './changes.js';
import { byId, element, setRows, setText } from './dom.js';
import { percent, slider } from './fields.js';

let testing = false;
let givesWay = true;

const followMaster = slider('master', { words: percent, send: (brightness) => change('brightness', { brightness }) });

// Any change of the light ends the test pattern.
const rank = (test, way) => (test ? change('show', { test, givesWay: way }) : change('light', { givesWay: way }));

export function setUpControls({ testLegend }) {
  const sentences = testLegend.join('\n').replaceAll(',\n', ', ').split('\n');
  setRows('legend', sentences.map((text) => element('li', '', text)));
  byId('gives-way').onchange = ({ target }) => rank(testing, target.checked);
  byId('turn').onclick = () => rank(testing, !givesWay);
  byId('test').onclick = () => rank(!testing, givesWay);
  byId('release').onclick = () => change('release', {});
}

export function showControls({ brightness, light, page, sources }) {
  testing = page?.kind === 'test';
  givesWay = light.givesWay;
  followMaster(brightness);
  byId('gives-way').checked = givesWay;
  byId('legend').hidden = !testing;
  byId('test').setAttribute('aria-pressed', testing);

  const needless = givesWay && sources.length === 0;
  if (needless && document.activeElement === byId('turn')) {
    byId('power').focus({ preventScroll: true });
  }
  byId('turn').hidden = needless;
  byId('turn').className = givesWay ? 'primary' : '';
  setText('turn', givesWay ? 'Take over' : 'Give way');
}
