// What the page's tests stand on: the built command, a sender, and a browser.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const dgram = require('node:dgram');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');
const { chromium } = require('playwright-core');

const DESKTOP = { viewport: { width: 1200, height: 900 }, colorScheme: 'dark' };
const PHONE = { viewport: { width: 375, height: 740 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true, colorScheme: 'dark' };

/** Repeats a check until it passes. */
async function eventually(check) {
  for (const deadline = Date.now() + 30000; ; await sleep(50)) {
    try {
      return await check();
    } catch (failure) {
      if (Date.now() > deadline) {
        throw failure;
      }
    }
  }
}

/** Starts serve for the length of a test. */
async function serve(t, flags, environment = {}) {
  const command = ['-XX:TieredStopAtLevel=1', '-jar', 'cli/target/pixelwire.jar', 'serve', ...flags];
  const child = spawn('java', command, { env: { ...process.env, ...environment } });
  const ended = once(child, 'exit');
  const server = { said: '', stop: () => (child.kill(), ended) };
  [child.stdout, child.stderr].forEach((stream) => stream.on('data', (text) => (server.said += text)));
  t.after(server.stop);
  await eventually(() => assert.match(server.said, /^Listening.*\n/m));
  server.url = server.said.match(/the page at (\S+)/)[1];
  server.api = async (path) => (await fetch(`${server.url}api/${path}`)).json();
  /** Waits for some fields of a zone. */
  server.has = (look, zone = 0) => eventually(async () => {
    const now = (await server.api('light')).zones[zone];
    assert.deepEqual(now, { ...now, ...look });
  });
  return server;
}

/** Repeats packets to loopback until the test ends or the function returned is called. */
function send(t, port, packets) {
  const socket = dgram.createSocket('udp4').unref();
  const timer = setInterval(() => packets.forEach((packet) => socket.send(packet, port, '127.0.0.1')), 40);
  const stop = () => clearInterval(timer);
  t.after(stop);
  return stop;
}

const all = (count, rgb) => Array(count).fill(rgb).flat();
const ddp = (values) => Buffer.from([0x41, 0, 0x0b, 1, 0, 0, 0, 0, values.length >> 8, values.length, ...values]);

function sacn(name, universe, values) {
  const packet = Buffer.concat([Buffer.alloc(126), Buffer.from(values)]);
  packet.write('\0\x10\0\0ASC-E1.17', 0);
  [16, 38, 115].forEach((at) => packet.writeUInt16BE(0x7000 + packet.length - at, at));
  packet.writeUInt32BE(4, 18);
  packet.writeUInt32BE(2, 40);
  packet.write(name, 44, 63);
  packet[108] = 100;
  packet.writeUInt16BE(universe, 113);
  packet.set([0x02, 0xa1, 0, 0, 0, 1], 117);
  packet.writeUInt16BE(values.length + 1, 123);
  return packet;
}

/** The two names stand for this machine's own and for another site's that points at it. */
const launch = () => chromium.launch({
  executablePath: '/usr/bin/chromium',
  args: ['--no-proxy-server', '--host-resolver-rules=MAP porch.local 127.0.0.1, MAP other.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});

/** Opens the page. Its problems are script errors, breaches of the policy, and requests to anywhere else. */
async function open(t, browser, url, device) {
  const context = await browser.newContext(device);
  t.after(() => context.close());
  const page = await context.newPage();
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => /Policy|Trusted/.test(message.text()) && page.problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || page.problems.push(request.url()));
  await page.goto(url);
  page.says = (selector, words) => eventually(async () => assert.match(await page.textContent(selector), words));
  /** Waits for the RGBA in the middle of a cell of the picture. */
  page.shows = (cell, expected) => eventually(async () => assert.deepEqual(await page.evaluate(([x, y, columns, rows]) => {
    const canvas = document.getElementById('picture');
    const at = [((x + 0.5) * canvas.width) / columns, ((y + 0.5) * canvas.height) / rows].map(Math.floor);
    return [...canvas.getContext('2d').getImageData(...at, 1, 1).data];
  }, cell), expected));
  page.holds = (selector, value) => eventually(async () => assert.equal(await page.inputValue(selector), value));
  page.button = (name) => page.getByRole('button', { name, exact: true });
  page.enter = (selector, text) => page.fill(selector, text).then(() => page.press(selector, 'Enter'));
  page.focused = () => page.evaluate(() => document.activeElement.id);
  page.shoot = async (name, fullPage = true) => {
    await page.screenshot({ path: `target/page/${name}.png`, fullPage });
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth) <= page.viewportSize().width, 'It scrolls sideways.');
    assert.deepEqual(page.problems, []);
  };
  await page.says('#connection', /Live/);
  return page;
}

module.exports = { DESKTOP, PHONE, all, ddp, eventually, launch, open, sacn, send, serve };
