// An outside sender or receiver: npm's sacn or dmxnet. Each binds its protocol's port and offers to share it.
// A picture is a line for each universe: its number, a space, and its slots with commas between.
//   send sacn|artnet HOST FILE [FRAMES]    20 frames a second; HOST may be "multicast"
//   receive sacn|artnet UNIVERSE...        prints every packet, and marks those that terminate
const { readFileSync } = require('node:fs');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');

const TERMINATED = 0x40;

async function artNetNode() {
  const node = new (require('dmxnet').dmxnet)({ log: { silent: true } });
  await Promise.all([once(node.listener4, 'listening'), once(node.socket, 'listening')]);
  return node;
}

/** Each returns a function for each universe, which sends it once. */
const senders = {
  async sacn(host, picture) {
    const { Sender } = require('sacn');
    const useUnicastDestination = host === 'multicast' ? undefined : host;
    return Promise.all(picture.map(async ([universe, ...slots]) => {
      const sender = new Sender({ universe, reuseAddr: true, useUnicastDestination });
      await once(sender.socket, 'listening');
      const payload = Object.fromEntries(slots.map((level, index) => [index + 1, level]));
      return () => sender.send({ payload, sourceName: 'npm', useRawDmxValues: true });
    }));
  },

  async artnet(ip, picture) {
    const node = await artNetNode();
    return picture.map(([universe, ...slots]) => {
      const sender = node.newSender({ ip, universe, base_refresh_interval: 60000 });
      slots.forEach((level, index) => sender.prepChannel(index, level));
      return () => sender.transmit();
    });
  },
};

const receivers = {
  async sacn(universes) {
    const receiver = new (require('sacn').Receiver)({ universes, reuseAddr: true });
    receiver.on('packet', ({ universe, payloadAsBuffer, options }) =>
      console.log(`${options & TERMINATED ? 'end ' : ''}${universe} ${[...payloadAsBuffer]}`));
    await once(receiver.socket, 'listening');
  },

  async artnet(universes) {
    const node = await artNetNode();
    node.listener4.on('message', (packet, { port }) => console.log(`from port ${port}`));
    for (const universe of universes) {
      node.newReceiver({ universe }).on('data', (slots) => console.log(`${universe} ${slots}`));
    }
  },
};

async function send(protocol, host, file, frames = 1200) {
  const picture = readFileSync(file, 'utf8').trim().split('\n').map((line) => line.split(/[ ,]/).map(Number));
  const universes = await senders[protocol](host, picture);
  console.log('Ready');
  for (let frame = 0; frame < frames; frame++) {
    await Promise.all(universes.map((sendOnce) => sendOnce()));
    await sleep(50);
  }
  process.exit();
}

async function receive(protocol, ...universes) {
  await receivers[protocol](universes.map(Number));
  console.log('Ready');
}

({ send, receive })[process.argv[2]](...process.argv.slice(3));
