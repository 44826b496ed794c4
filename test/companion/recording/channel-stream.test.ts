import { describe, expect, it } from 'vitest';
import { streamChannels } from '../../../companion/recording/channel-stream.js';
import { selectChannels } from '../../../companion/recording/montage.js';
import { openBuilt, readChannels, readSignal, sine, streamBlocks, worstError } from './helpers.js';

describe('a stream of channels', () => {
  it('is the signal itself where the rates are equal', async () => {
    const recording = await openBuilt({ signals: [{ label: 'Fz-Cz', values: sine(110, 100) }] });
    expect(await readChannels(recording)).toEqual([await readSignal(recording)]);
  });

  it('gives channels of mixed rates one length and one lag', async () => {
    const wave = sine(11, 1000);
    const signals = [
      { label: 'Fz', rate: 512, values: (t) => 2 * wave(t) },
      { label: 'Cz', rate: 100, values: wave },
      { label: 'F7-T7', rate: 250, values: wave },
      { label: 'F8-T8', rate: 487.5, values: wave },
    ];
    const channels = await readChannels(
      await openBuilt({ signals, seconds: 300, recordSeconds: 2 }),
    );
    expect(channels.map(({ length }) => length)).toEqual([75_000, 75_000, 75_000]);
    for (const channel of channels) {
      expect(worstError(channel, (t) => wave(t - 0.1), 0.25)).toBeLessThan(3);
    }
  });

  it('gives the same samples in reused arrays, and otherwise leaves each block alone', async () => {
    const signals = [
      { label: 'Fz', rate: 512, values: sine(11.01, 100) },
      { label: 'Cz', rate: 100, values: sine(3.003, 100) },
    ];
    const recording = await openBuilt({ signals, seconds: 700 });
    const { derivations } = selectChannels(recording);
    const [kept, copied, buffers] = [[], [], new Set()];
    for await (const { microvolts } of streamChannels(recording, derivations, 250))
      kept.push(microvolts[0]);
    for await (const block of streamChannels(recording, derivations, 250, { reusesArrays: true })) {
      copied.push(block.microvolts[0].slice());
      buffers.add(block.microvolts[0].buffer);
    }
    const bytesOf = (arrays) => Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));
    expect(bytesOf(copied).equals(bytesOf(kept))).toBe(true);
    expect(buffers.size).toBeLessThan(kept.length / 10);
  });

  it('comes in bounded blocks that join up, even from one long record', async () => {
    const signals = [{ label: 'Fz-Cz', rate: 100 }];
    const blocks = await streamBlocks(
      await openBuilt({ signals, seconds: 600, recordSeconds: 600 }),
    );
    let samples = 0;
    for (const { startSeconds, startsSegment, microvolts } of blocks) {
      expect([startSeconds, startsSegment]).toEqual([samples / 250, samples === 0]);
      expect(microvolts[0].length).toBeLessThan(25_000);
      samples += microvolts[0].length;
    }
    expect(samples).toBe(150_000);
  });

  it('starts afresh after a gap, so a change of level across it leaves no edge', async () => {
    const signals = [{ label: 'Fz-Cz', rate: 256, values: (t) => (t < 2 ? -3000 : 3000) }];
    const blocks = await streamBlocks(
      await openBuilt({ format: 'EDF+D', signals, recordOnsets: [0, 1, 60.5] }),
    );
    expect(blocks).toMatchObject([
      { startSeconds: 0, startsSegment: true },
      { startSeconds: 60.5, startsSegment: true },
    ]);
    expect(blocks.map(({ microvolts }) => [...microvolts[0]].map(Math.round))).toEqual([
      Array(500).fill(-3000),
      Array(250).fill(3000),
    ]);
  });

  it.each(['9999', '.0000001'])('refuses the rate that records of %s s imply', async (text) => {
    const recording = await openBuilt({ fields: { recordSeconds: text } });
    await expect(streamBlocks(recording)).rejects.toThrow('it must be 10 to 100000 Hz');
  });
});
