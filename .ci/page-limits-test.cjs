// Run by .ci/page in a network namespace of its own, beside the browser's tests, since it mostly waits.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const net = require('node:net');
const { test } = require('node:test');
const { all, ddp, eventually, send, serve } = require('./page-rig.cjs');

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
