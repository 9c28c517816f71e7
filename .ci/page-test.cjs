// Run by .ci/page, alone in a network namespace, so the usual ports are free.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const net = require('node:net');
const { after, before, test } = require('node:test');
const { DESKTOP, PHONE, ddp, eventually, launch, open, sacn, send, serve } = require('./page-rig.cjs');

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const all = (count, rgb) => Array(count).fill(rgb).flat();

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test('serve alone gives a simulator that the page drives', async (t) => {
  const server = await serve(t, []);
  assert.equal(server.url, 'http://127.0.0.1:4080/');
  assert.match(server.said, /--listen 0\.0\.0\.0/);
  const page = await open(t, browser, server.url, DESKTOP);
  const decodes = (pixel) => eventually(async () => assert.deepEqual((await server.api('pixels')).pixels[255], pixel));
  await page.says('#holder', /Idle/);
  await page.says('#outputs', /sim:.*256/);

  await page.getByRole('button', { name: 'red', exact: true }).click();
  await decodes([255, 0, 0, 0]);
  await page.shows([15, 15, 16, 16], RED);
  await page.locator('#brightness').fill('20');
  await decodes([51, 0, 0, 0]);
  await page.shows([0, 0, 16, 16], [124, 0, 0, 255]); // A fifth of the light, in sRGB.
  await page.locator('#brightness').fill('100');

  await page.fill('#colour', '<i>no colour');
  await page.press('#colour', 'Enter');
  await page.says('#refusal', /<i>no colour/);
  await page.fill('#colour', 'blue');
  await page.press('#colour', 'Enter');
  await decodes([0, 0, 255, 0]);

  await page.click('#test');
  await page.says('#holder', /test pattern/);
  assert.ok(await page.isVisible('#legend li'));
  for (const { name } of (await server.api('effects')).effects) {
    await page.locator('#effects').getByRole('button', { name, exact: true }).click();
    await page.says('#effects [aria-pressed=true]', new RegExp(`^${name}$`));
  }
  await page.locator('#effects').getByRole('button', { name: 'plasma' }).click();
  await page.says('#holder', /plasma/);
  const snapshot = () => page.evaluate(() => document.getElementById('picture').toDataURL());
  const first = await snapshot();
  await eventually(async () => assert.notEqual(await snapshot(), first));
  send(t, 5568, [sacn('xLights', 1, all(170, [9, 9, 9])), sacn('xLights', 2, all(86, [9, 9, 9])), sacn('xLights', 7, [1, 2, 3])]);
  await page.says('#sources', /xLights.* [1-9][\d.]* frames a second.*Waiting/);
  await page.says('#ignored', /7/);
  await page.shoot('desktop');
  await page.click('#release');
  await decodes([9, 9, 9, 0]);
});

test('on a phone, senders and the page take turns, and a name stays text', async (t) => {
  const server = await serve(t, ['--name', '<b>Porch</b>', '--max-milliamps', '5000']);
  const page = await open(t, browser, server.url, PHONE);
  const name = '<img src=x onerror=alert(1)>' + 'w'.repeat(30);
  const stop = send(t, 5568, [sacn(name, 1, all(170, [0, 255, 0])), sacn(name, 2, all(86, [0, 255, 0]))]);
  await page.says('#holder', /sACN from 127.0.0.1 holds/);
  await page.shows([15, 15, 16, 16], GREEN);
  await page.says('#sources', new RegExp('<img src=x onerror=alert\\(1\\)>w'));
  await page.says('#log', /<img src=x/);
  await page.says('#name', /^<b>Porch<\/b>$/);
  assert.equal(await page.locator('main img, h1 b').count(), 0);

  await page.getByRole('button', { name: 'blue', exact: true }).tap();
  await page.says('#holder', /This page holds.*sACN from 127.0.0.1 must wait/s);
  await page.shows([3, 3, 16, 16], BLUE);
  await page.shoot('phone');
  await page.tap('#gives-way');
  await page.shows([3, 3, 16, 16], GREEN);
  stop();
  await page.shows([3, 3, 16, 16], BLUE);

  await server.stop();
  await page.says('#connection', /No connection/);
  await serve(t, ['--chip', 'pi556', '--length', '100']);
  await page.says('#caption', /100 in a row/);
  send(t, 4048, [ddp([...all(30, [255, 0, 0]), ...all(69, [0, 255, 0]), 0, 0, 255])]);
  await page.shows([9, 3, 30, 4], BLUE);
  await page.says('#holder', /DDP/);
  await page.shoot('strip');
});

test('a gap is empty, and a failed output says why', async (t) => {
  fs.writeFileSync('target/page/ring.json', '{"width":4,"height":3,"map":[0,1,2,3,9,-1,-1,4,8,7,6,5]}');
  const server = await serve(t, ['--chip', 'pi556', '--map', 'target/page/ring.json', '--to', 'opc:127.0.0.1:9']);
  const page = await open(t, browser, server.url, DESKTOP);
  send(t, 4048, [ddp(all(12, [255, 0, 0]))]);
  await page.shows([0, 1, 4, 3], RED);
  await page.shows([1, 1, 4, 3], [0, 0, 0, 0]);
  await page.says('#outputs', /Retrying/);
  await page.says('#trouble', /127\.0\.0\.1/);
  await page.shoot('gaps');
});

test('100,000 pixels fit a phone', async (t) => {
  const server = await serve(t, ['--chip', 'pi556', '--matrix', '400x250', '--to', 'null:']);
  const page = await open(t, browser, server.url, PHONE);
  await page.getByRole('button', { name: 'green', exact: true }).tap();
  await page.shows([399, 249, 400, 250], GREEN);
  await page.locator('#effects').getByRole('button', { name: 'rainbow' }).tap();
  await page.says('#holder', /rainbow/);
  await page.says('#rate', /[1-9]/);
  await page.shoot('large');
});

test('beyond loopback it needs the password, its own name and its own origin', async (t) => {
  const server = await serve(t, ['--listen', '0.0.0.0'], { PIXELWIRE_PASSWORD: 'grün und blau' });
  assert.equal(server.url, 'http://porch.local:4080/');
  assert.equal((await fetch('http://127.0.0.1:4080/api/status')).status, 401);
  const page = await open(t, browser, server.url, { ...DESKTOP, httpCredentials: { username: 'me', password: 'grün und blau' } });
  await page.getByRole('button', { name: 'red', exact: true }).click();
  await page.shows([0, 0, 16, 16], RED);

  const site = http.createServer((request, response) => response.end('Another site')).listen(8080, '127.0.0.1');
  t.after(() => site.close().closeAllConnections());
  const other = await page.context().newPage();
  assert.equal((await other.goto('http://other.test:4080/api/status')).status(), 403);
  await other.goto('http://other.test:8080/');
  const [answer] = await Promise.all([
    other.waitForResponse(/release/),
    other.evaluate((action) => document.body.appendChild(Object.assign(document.createElement('form'), { action, method: 'POST' })).submit(), `${server.url}api/release`),
  ]);
  assert.equal(answer.status(), 403);
  await page.bringToFront();
  await page.says('#holder', /This page holds/);
});

test('stalled connections are limited, and lock nobody out for good', async (t) => {
  const server = await serve(t, []);
  await assert.rejects(fetch(`${server.url}api/status`, { headers: { 'X-Long': 'x'.repeat(20000) } }));
  let open = 0;
  for (let i = 0; i < 140; i++) {
    const socket = net.connect(4080, '127.0.0.1').on('error', () => {}).on('close', () => open--).resume();
    t.after(() => socket.destroy());
    open++;
    await once(socket, 'connect');
    socket.write(i % 10 ? '' : 'GET / HTTP/1.1\r\nHo');
  }
  await eventually(() => assert.ok(open <= 128));
  assert.ok(open > 100, 'The limit was not what closed them.');
  send(t, 4048, [ddp(all(256, [1, 2, 3]))]);
  await eventually(() => assert.match(server.said, /DDP from 127.0.0.1 is sending/));
  await eventually(() => assert.equal(open, 0));
  assert.deepEqual((await server.api('pixels')).pixels[0], [1, 2, 3, 0]);
});
