import { Refusal, get, repeat, signIn } from './api.js';
import { readStatus, whenChanged } from './changes.js';
import { setUpControls, showControls } from './controls.js';
import { byId, setAlert, setText } from './dom.js';
import { setUpLamp, showLamp } from './lamp.js';
import { forgetPicture, setLayout, updatePicture } from './picture.js';
import { showState } from './state.js';

const STATUS_MS = 500;

let hasControls = false;

function showConnection(state) {
  setText('connection', state);
  byId('connection').className = `badge ${state === 'Live' ? 'good' : 'bad'}`;
  document.body.classList.toggle('offline', state !== 'Live');
}

function showFailure(failure) {
  forgetPicture();
  if (failure.needsPassword) {
    showConnection('Signed out');
    setAlert('trouble', '');
    byId('signed-out').hidden = false;
    byId('sign-in').focus();
  } else if (failure instanceof Refusal) {
    showConnection('Refused');
    setAlert('trouble', failure.message);
  } else {
    showConnection('No connection');
    setAlert('trouble', `The controller does not answer; trying again. (${failure.message})`);
  }
}

async function updateStatus() {
  try {
    if (!hasControls) {
      const choices = await get('effects');
      setUpLamp(choices);
      setUpControls(choices);
      hasControls = true;
    }
    const { status, settled } = await readStatus();
    showConnection('Live');
    showState(status, setLayout(status.width, status.height));
    if (settled) {
      showLamp(status.light.zones);
      showControls(status);
    }
  } catch (failure) {
    if (byId('signed-out').hidden) {
      showFailure(failure);
    }
  }
  return STATUS_MS;
}

byId('sign-in').onclick = signIn;
whenChanged(() => hasControls && updateStatus());
repeat(updateStatus);
repeat(updatePicture);
