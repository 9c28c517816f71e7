// Changes go to the server one at a time, and the controls then follow the state that results.
import { get, post } from './api.js';
import { setAlert } from './dom.js';

const REFUSAL_MS = 8000;

/** The changes not yet sent: the newest of each kind, so that dragging a slider builds no queue. */
const unsent = new Map();
let sending = false;
let count = 0;
let refusalTimer;
let afterChanges;

export const whenChanged = (listener) => (afterChanges = listener);

export async function change(path, body, whenTaken) {
  const kind = JSON.stringify([path, body.zone, Object.keys(body)]);
  count++;
  unsent.delete(kind);
  unsent.set(kind, { path, body, whenTaken });
  if (sending) {
    return;
  }
  sending = true;
  for (const [key, next] of unsent) {
    unsent.delete(key);
    clearTimeout(refusalTimer);
    try {
      await post(next.path, next.body);
      next.whenTaken?.();
      setAlert('refusal', '');
    } catch (failure) {
      setAlert('refusal', failure.message);
      refusalTimer = setTimeout(() => setAlert('refusal', ''), REFUSAL_MS);
    }
  }
  sending = false;
  count++;
  afterChanges();
}

/** Returns the server's state, and whether it has all of this page's changes: if not, it would move a control back. */
export async function readStatus() {
  const before = count;
  const status = await get('status');
  return { status, settled: !sending && count === before };
}
