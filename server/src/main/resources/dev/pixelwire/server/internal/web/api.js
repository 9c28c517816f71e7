const TIME_LIMIT_MS = 10000;

// Without a user name and password from the address bar, which fetch would refuse.
const base = location.origin + location.pathname;

/** The controller answered, and said no. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.needsPassword = status === 401;
  }
}

/** Once the password is refused nothing more is sent, since each request would be another wrong guess. */
let signedOut = null;

export async function request(path, { headers, ...options } = {}) {
  if (signedOut) {
    throw signedOut;
  }
  const response = await fetch(new URL(`api/${path}`, base), {
    ...options,
    headers: { ...headers, 'X-Requested-With': 'fetch' },
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  });
  if (!response.ok) {
    const refusal = new Refusal(response.status, (await response.json()).error);
    signedOut ??= refusal.needsPassword ? refusal : null;
    throw refusal;
  }
  return response;
}

export const get = async (path) => (await request(path)).json();

export async function post(path, body) {
  const headers = { 'Content-Type': 'application/json' };
  return (await request(path, { method: 'POST', headers, body: JSON.stringify(body) })).json();
}

/** Loading the page is what makes the browser ask for the password. */
export const signIn = () => location.replace(base);

/** Runs a step again and again, each after the wait that the last one returned, and not while the page is hidden. */
export async function repeat(step) {
  for (;;) {
    const waitMs = await step().catch(() => 1000);
    await new Promise((resolve) => setTimeout(resolve, waitMs));
    await new Promise(requestAnimationFrame);
  }
}
