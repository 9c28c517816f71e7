// Run by .ci/page, alone in a network namespace, so the usual ports are free.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const http = require('node:http');
const { after, before, test } = require('node:test');
const { DESKTOP, PHONE, all, ddp, eventually, launch, open, sacn, send, serve } = require('./page-rig.cjs');

const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const UNLIT = [24, 26, 32, 255];

let browser;
before(async () => (browser = await launch()));
after(() => browser.close());

test('serve alone gives a simulator that the page drives as a lamp', async (t) => {
  const server = await serve(t, []);
  assert.equal(server.url, 'http://127.0.0.1:4080/');
  assert.match(server.said, /--listen 0\.0\.0\.0/);
  const page = await open(t, browser, server.url, DESKTOP);
  const decodes = (pixel) => eventually(async () => assert.deepEqual((await server.api('pixels')).pixels[255], pixel));
  await page.says('#holder', /Idle/);
  await page.says('#outputs', /sim:.*256/);
  assert.ok(await page.isHidden('#zones'));
  await page.shoot('first');

  await page.selectOption('#fade', 'No time');
  await page.click('#power');
  await decodes([255, 255, 255, 0]);
  await page.button('red').click();
  await page.shows([15, 15, 16, 16], RED);
  await page.click('#power');
  await decodes([0, 0, 0, 0]);
  await page.locator('#brightness').fill('50');
  await server.has({ on: true, brightness: 0.5, colour: '#ff0000' });
  await page.locator('#brightness').fill('100');

  await page.click('#setup summary');
  await page.locator('#master').fill('20');
  await decodes([51, 0, 0, 0]);
  await page.shows([0, 0, 16, 16], [124, 0, 0, 255]); // A fifth of the light, in sRGB.
  await page.says('#dimming', /^Dimmed to 20% by the master level$/);
  await page.locator('#master').fill('100');

  await page.enter('#colour', '<i>no colour');
  await page.says('#refusal', /<i>no colour/);
  await page.holds('#colour', '<i>no colour');
  await page.enter('#colour', 'warm white');
  await page.holds('#kelvin', '2700');
  await page.locator('#kelvin').fill('5000');
  await page.holds('#colour', '5000K');
  await page.enter('#text', '<b>Hi');
  await server.has({ text: '<b>Hi' });
  await page.selectOption('#clock', '24 hours');
  await server.has({ text: null, clock: 'HH:mm' });
  await page.holds('#text', '');
  await page.shoot('clock');
  await page.click('#no-text');
  await page.holds('#clock', '');
  await page.locator('#picker').fill('#0000ff');
  await decodes([0, 0, 255, 0]);

  await page.click('#test');
  await page.says('#holder', /test pattern/);
  assert.ok(await page.isVisible('#legend li'));
  await page.click('#test');
  await page.says('#holder', /The light has/);
  await decodes([0, 0, 255, 0]);

  await page.selectOption('#fade', '3 s');
  await page.button('black').click();
  await eventually(async () => {
    const [, , blue] = (await server.api('pixels')).pixels[255];
    assert.ok(blue > 0 && blue < 255, 'It does not fade.');
  });
  await page.selectOption('#fade', 'No time');

  const { effects } = await server.api('effects');
  assert.deepEqual(await page.locator('#effects button').allTextContents(), effects.map(({ name }) => name));
  const red = async () => (await server.api('pixels')).pixels[0][0];
  await page.locator('#speed').fill('1');
  await page.button('sunrise').click();
  await server.has({ effect: 'sunrise', speed: 10 });
  // Red is full well before the sun has risen, which shows by the frames ending.
  const frames = async () => (await server.api('status')).framesShown;
  await eventually(async () => {
    const before = await frames();
    await page.waitForTimeout(2000);
    assert.deepEqual([await frames(), await red()], [before, 255]);
  });
  await page.locator('#speed').fill('-2');
  await page.click('#power');
  await server.has({ on: false });
  await page.button('sunrise').click();
  await server.has({ on: true, effect: 'sunrise', speed: 0.01 });
  await page.says('#power-state', /On/);
  const before = await frames();
  await eventually(async () => assert.ok(await frames() > before + 2, 'The sunrise stands still.'));
  assert.equal(await red(), 0, 'The sunrise did not begin again.');
  await page.locator('#speed').fill('0');

  await page.button('plasma').click();
  await page.says('#effects [aria-pressed=true]', /^plasma$/);
  const snapshot = () => page.evaluate(() => document.getElementById('picture').toDataURL());
  const first = await snapshot();
  await eventually(async () => assert.notEqual(await snapshot(), first));

  send(t, 5568, [sacn('xLights', 1, all(170, [9, 9, 9])), sacn('xLights', 2, all(86, [9, 9, 9])), sacn('xLights', 7, [1, 2, 3])]);
  await page.button('Take over').click();
  await page.says('#sources', /xLights.*Waiting/);
  await page.says('#ignored', /7/);
  await page.shoot('desktop');
  await page.click('#release');
  await decodes([9, 9, 9, 0]);
  await page.says('#power-state', /Off/);
  assert.equal(await page.focused(), 'release');
});

test('zones are set alone or together, and two browsers follow each other', async (t) => {
  fs.writeFileSync('target/page/zones.toml', `version = 1
    chip = "pi556"
    matrix = "32x16"
    [[zone]]
    name = "Wall"
    window = [0, 0, 32, 15]
    [[zone]]
    name = "<i>Shelf"
    window = [0, 15, 32, 1]`);
  const server = await serve(t, ['--config', 'target/page/zones.toml']);
  const page = await open(t, browser, server.url, DESKTOP);
  await page.button('<i>Shelf').click();
  assert.ok(await page.isHidden('#text'));
  await page.button('green').click();
  await page.shows([0, 15, 32, 16], GREEN);
  await server.has({ on: false });
  await page.button('All').click();
  await page.says('#power-state', /1 of 2 on/);
  await page.button('Wall').click();
  assert.ok(await page.isVisible('#text'));
  await page.button('sunrise').click();
  await page.selectOption('#palette', 'ice');
  await page.locator('#speed').fill('-2');
  await server.has({ effect: 'sunrise', palette: 'ice', speed: 0.01 });
  await server.has({ effect: null, speed: 1 }, 1);

  const phone = await open(t, browser, server.url, { ...PHONE, colorScheme: 'light' });
  await phone.says('#speed-value', /Mixed/);
  await phone.button('Wall').tap();
  await phone.holds('#palette', 'ice');
  await phone.says('#speed-value', /^0.01×$/);
  await phone.uncheck('#gives-way');
  await page.says('#turn', /Give way/);
  await server.has({ palette: 'ice', speed: 0.01 });
  await page.click('#turn');
  await eventually(async () => assert.equal(await page.focused(), 'power'));
  await phone.locator('#tint').fill('#ff00ff');
  await page.holds('#tint', '#ff00ff');
  await server.has({ effect: 'sunrise', palette: '#ff00ff' });
  await phone.button('blue').tap();
  await page.holds('#picker', '#0000ff');
  assert.equal(await page.getAttribute('#swatches [aria-pressed=true]', 'title'), 'blue');

  // What is half typed and what is being dragged stay, while all else follows.
  await page.fill('#text', 'Half a');
  const { x, y, width, height } = await page.locator('#brightness').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  const held = await page.inputValue('#brightness');
  await server.has({ brightness: held / 100 });
  await phone.locator('#brightness').fill('100');
  await phone.locator('#speed').fill('0');
  await phone.button('plasma').tap();
  await page.says('#effects [aria-pressed=true]', /^plasma$/);
  assert.deepEqual([await page.inputValue('#brightness'), await page.inputValue('#text')], [held, 'Half a']);
  await page.mouse.up();
  await page.holds('#brightness', '100');
  await page.holds('#palette', '');

  await page.enter('#text', 'Hello');
  await phone.holds('#text', 'Hello');
  await phone.evaluate(() => scrollTo(0, 0));
  await phone.shoot('phone-light');
  await phone.close();
  await page.emulateMedia({ colorScheme: 'light' });
  await page.shoot('zones-light');
  await page.button('All').click();
  await page.click('#power');
  await server.has({ on: false, text: 'Hello' });
  await server.has({ on: false, colour: '#00ff00' }, 1);
});

test('on a phone, senders and the page take turns, and a name stays text', async (t) => {
  const server = await serve(t, ['--name', '<b>Porch</b>', '--max-milliamps', '5000']);
  const page = await open(t, browser, server.url, PHONE);
  const name = '<img src=x onerror=alert(1)>' + 'w'.repeat(30);
  const stop = send(t, 5568, [sacn(name, 1, all(170, [0, 255, 0])), sacn(name, 2, all(86, [0, 255, 0]))]);
  await page.says('#holder', /sACN from 127.0.0.1 has the LEDs.*take over/s);
  await page.shows([15, 15, 16, 16], GREEN);
  await page.says('#sources', new RegExp('<img src=x onerror=alert\\(1\\)>w'));
  await page.says('#log', /<img src=x/);
  await page.says('#name', /^<b>Porch<\/b>$/);
  assert.equal(await page.locator('main img, h1 b').count(), 0);
  await page.says('#dimming', /^$/);

  await page.button('Cool').tap();
  await server.has({ kelvin: 6500 });
  await page.shows([3, 3, 16, 16], GREEN);
  await page.shoot('phone-sender', false);
  await page.button('Take over').tap();
  await page.says('#holder', /The light has.*sACN from 127.0.0.1 must wait/s);
  await page.says('#dimming', /^Dimmed to \d\d% by the power limit$/);
  await page.says('#outputs', /The power limit leaves/);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  for (const part of ['#picture', '#power']) {
    const { y, height } = await page.locator(part).boundingBox();
    assert.ok(y >= 0 && y + height < PHONE.viewport.height / 2, `${part} is out of view.`);
  }
  await page.shoot('phone-scrolled', false);
  await page.setViewportSize({ width: 740, height: 360 });
  await page.locator('#speed').scrollIntoViewIfNeeded();
  await page.shoot('phone-on-its-side', false);
  await page.setViewportSize(PHONE.viewport);
  await page.button('blue').tap();
  await page.shows([3, 3, 16, 16], BLUE);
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
  await page.shoot('strip', false);
});

test('a gap is empty, and a failed output is dark, draws nothing and says why', async (t) => {
  fs.writeFileSync('target/page/ring.json', '{"width":4,"height":3,"map":[0,1,2,3,9,-1,-1,4,8,7,6,5]}');
  const server = await serve(t, ['--chip', 'pi556', '--map', 'target/page/ring.json', '--to', 'opc:127.0.0.1:9']);
  const page = await open(t, browser, server.url, DESKTOP);
  send(t, 4048, [ddp(all(12, [255, 0, 0]))]);
  await page.says('#holder', /DDP/);
  await page.shows([0, 1, 4, 3], UNLIT);
  await page.says('#current', /^0 mA$/);
  await page.shows([1, 1, 4, 3], [0, 0, 0, 0]);
  await page.says('#outputs', /Retrying/);
  await page.says('#trouble', /127\.0\.0\.1/);
  await page.shoot('gaps');
});

test('100,000 pixels fit a phone', async (t) => {
  const server = await serve(t, ['--chip', 'pi556', '--matrix', '400x250', '--to', 'null:']);
  const page = await open(t, browser, server.url, PHONE);
  await page.button('green').tap();
  await page.shows([399, 249, 400, 250], GREEN);
  await page.button('rainbow').tap();
  await server.has({ effect: 'rainbow' });
  await page.says('#rate', /[1-9]/);
  await page.shoot('large');
});

test('beyond loopback it needs the password, its own name and its own origin', async (t) => {
  const server = await serve(t, ['--listen', '0.0.0.0'], { PIXELWIRE_PASSWORD: 'grün und blau' });
  assert.equal(server.url, 'http://porch.local:4080/');
  assert.equal((await fetch('http://127.0.0.1:4080/api/status')).status, 401);
  const page = await open(t, browser, server.url, { ...DESKTOP, httpCredentials: { username: 'me', password: 'grün und blau' } });
  await page.button('red').click();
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
  await page.says('#holder', /The light has/);

  await other.close();
  await server.stop();
  await serve(t, ['--listen', '0.0.0.0'], { PIXELWIRE_PASSWORD: 'another one' });
  await page.says('#connection', /Signed out/);
  assert.ok(await page.isHidden('#trouble'));
  await page.shoot('signed-out', false);
  const owner = await fetch('http://127.0.0.1:4080/api/status', { headers: { Authorization: `Basic ${btoa(':another one')}` } });
  assert.equal(owner.status, 200);
  await page.context().setHTTPCredentials({ username: 'me', password: 'another one' });
  await page.button('Sign in again').click();
  await page.says('#connection', /Live/);
});
