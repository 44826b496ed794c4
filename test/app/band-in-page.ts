// Runs in the browser, before the app: a `navigator.bluetooth` with a virtual band in reach, since
// Chromium's own emulation cannot send notifications.
import { VirtualHeadband } from '../../companion/headband/virtual/virtual-headband.js';
import { syntheticBlocks } from '../../companion/synthetic/generator.js';

const seconds = (script) => [...syntheticBlocks(script)];
const heads = {
  calm: seconds({ seconds: 40 }),
  seizing: seconds({
    seconds: 40,
    episodes: [{ kind: 'seizure', onset: 0, duration: 40, muscle: true }],
  }).slice(8, 28),
};

const band = new VirtualHeadband({ seed: 1 + Math.floor(Math.random() * 1e9) });
const bench = { band, head: 'calm', speed: 1 };
Object.assign(window, { bench });
Object.defineProperty(navigator, 'bluetooth', { value: band.bluetooth });

async function run() {
  for (let fed = 0; ;) {
    while (band.hardware.scalp.waitingSamples < 500) {
      const blocks = heads[bench.head];
      band.feed(blocks[fed++ % blocks.length]);
    }
    // A test that is slow to notice an alarm must not find it prolonged.
    const isRinging = document.querySelector('[role=alertdialog]');
    await band.run(0.5, { speed: isRinging ? 1 : bench.speed });
  }
}
void run();
