import { get, repeat } from './api.js';
import { changeCount, setUpControls, showControls } from './controls.js';
import { byId, setAlert, setText } from './dom.js';
import { forgetPicture, setLayout, updatePicture } from './picture.js';
import { showState } from './state.js';

const STATUS_MS = 500;

let hasControls = false;

function showConnection(live) {
  setText('connection', live ? 'Live' : 'No connection');
  byId('connection').className = `badge ${live ? 'good' : 'bad'}`;
  document.body.classList.toggle('offline', !live);
}

function showStatus(status) {
  showConnection(true);
  showState(status, setLayout(status.width, status.height));
  showControls(status);
}

async function updateStatus() {
  try {
    if (!hasControls) {
      await setUpControls(showStatus);
      hasControls = true;
    }
    const changesBefore = changeCount();
    const status = await get('status');
    if (changeCount() === changesBefore) {
      showStatus(status);
    }
  } catch (failure) {
    showConnection(false);
    setAlert('trouble', `The controller does not answer; trying again. (${failure.message})`);
    forgetPicture();
  }
  return STATUS_MS;
}

repeat(updateStatus);
repeat(updatePicture);
