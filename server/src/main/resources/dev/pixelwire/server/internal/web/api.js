const TIME_LIMIT_MS = 10000;

// Without a user name and password from the address bar, which fetch would refuse.
const base = location.origin + location.pathname;

export async function request(path, options = {}) {
  const response = await fetch(new URL(`api/${path}`, base), { ...options, signal: AbortSignal.timeout(TIME_LIMIT_MS) });
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

export const get = async (path) => (await request(path)).json();

export async function post(path, body) {
  const headers = { 'Content-Type': 'application/json' };
  return (await request(path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}

/** Runs a step again and again, each after the wait that the last one returned, and not while the page is hidden. */
export async function repeat(step) {
  for (;;) {
    const waitMs = await step().catch(() => 1000);
    await new Promise((resolve) => setTimeout(resolve, waitMs));
    await new Promise(requestAnimationFrame);
  }
}
