import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { VigilError } from '../../companion/errors.js';
import { parseEvent } from '../../companion/headband/events.js';
import { LiveReader } from '../../companion/headband/live.js';
import { bytesOf } from '../../companion/headband/packets.js';
import {
  parseClocks,
  parseSettings,
  requestBytes,
  requests,
} from '../../companion/headband/requests.js';
import { parseStatus } from '../../companion/headband/status.js';
import { requestHeadband } from '../../companion/headband/web-bluetooth.js';
import { pack } from '../../firmware/protocol/bytes.js';
import { EVENT_LAYOUT } from '../../firmware/protocol/events.js';
import * as gatt from '../../firmware/protocol/gatt.js';
import { STATUS_LAYOUT } from '../../firmware/protocol/status.js';
import { Bench } from '../support/band.js';
import vectors from '../vectors/protocol.json' with { type: 'json' };

const bytes = (hex: string) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));

/** A connection with no client in the way. */
async function rawConnection(bench = new Bench()) {
  const server = await (await requestHeadband(bench.band.bluetooth)).gatt.connect();
  const service = await server.getPrimaryService(gatt.SERVICE_UUID);
  const control = await service.getCharacteristic(gatt.CONTROL_UUID);
  async function ask(request: Uint8Array) {
    await control.writeValueWithResponse(request);
    return bytesOf(await control.readValue());
  }
  return { bench, server, service, ask };
}

describe('the byte vectors', () => {
  it.each([
    ['status', STATUS_LAYOUT, parseStatus],
    ['event', EVENT_LAYOUT, parseEvent],
  ] as const)('hold both ends to one %s', (name, layout, parse) => {
    const { hex, fields, parsed } = vectors[name];
    expect(pack(layout, fields)).toEqual(bytes(hex));
    expect(parse(bytes(hex))).toEqual(parsed);
  });

  it('hold the client and the built firmware to one conversation', async () => {
    const { ask } = await rawConnection();
    for (const { call, request, reply } of vectors.conversation) {
      const [name, ...values] = call;
      const typed = values.map((value) => (Array.isArray(value) ? Uint8Array.from(value) : value));
      expect(requestBytes(requests[name](...typed), bytes(request)[1])).toEqual(bytes(request));
      expect(await ask(bytes(request)), request).toEqual(bytes(reply));
    }
  });
});

describe('malformed packets', () => {
  const parsers = [
    parseStatus,
    parseEvent,
    parseClocks,
    parseSettings,
    (packet) => new LiveReader().read(packet, 3),
  ];

  it('are refused by the client, by their length or by a field', () => {
    for (const parse of parsers) {
      for (const length of [0, 1, 19, 21])
        expect(() => parse(new Uint8Array(length))).toThrow(/malformed/);
    }
    for (const [at, value] of [
      [0, 2],
      [1, 8],
      [2, 4],
      [5, 101],
      [7, 0x07],
      [7, 0x57],
    ]) {
      expect(() => parseStatus(bytes(vectors.status.hex).with(at, value))).toThrow(/malformed/);
    }
    fc.assert(
      fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), (packet) => {
        for (const parse of parsers) {
          try {
            parse(packet);
          } catch (error) {
            if (!(error instanceof VigilError)) throw error;
          }
        }
      }),
      { seed: 1 },
    );
  });

  it('do not include an event from newer firmware, which would block the log', () => {
    expect(parseEvent(bytes(vectors.event.hex).with(0, 99))).toMatchObject({
      kind: 'unknown',
      code: 99,
    });
  });

  it('are refused by the band, each with its reason', async () => {
    const { ask } = await rawConnection();
    for (const [request, result] of [
      ['01 00 02 01', 9],
      ['01 00 01 02', 3],
      ['01 00 01 01', 0],
      ['63 00', 1],
      ['21 00 3c', 2],
      ['21 00 3c0000', 2],
      ['20 00 03 01 03 2c01', 3],
      ['20 00 01 01 00 2c01', 3],
      ['20 00 01 01 05 2c01', 3],
      ['20 00 01 01 03 2d01', 3],
      ['24 00 02 0400', 3],
      ['24 00 00 0300', 3],
      ['24 00 00 0220', 3],
      [`25 00 1000 ${'00'.repeat(16)}`, 5],
      ['26 00 00000000', 5],
      ['04 00 0900', 5],
    ] as const) {
      expect((await ask(bytes(request)))[2], request).toBe(result);
    }
  });

  it('never stop the band from watching', async () => {
    const { bench, server, ask } = await rawConnection();
    await ask(bytes('01 00 01 00'));
    const noise = fc.tuple(
      fc.integer({ min: 2, max: 42 }),
      fc.uint8Array({ maxLength: 19, size: 'small' }),
    );
    for (const [command, rest] of fc.sample(noise, { seed: 1, numRuns: 2000 })) {
      await ask(Uint8Array.of(command, ...rest));
    }
    await ask(new Uint8Array());
    server.disconnect();
    await bench.connect();
    await bench.until(() => bench.state === 'watching', 25);
    expect(bench.kinds()).toEqual(['started']);
  });
});

describe('security', () => {
  it('keeps the console off the radio', () => {
    const { board } = new Bench().band.hardware;
    expect(board.isConsoleOnUsb).toBe(true);
    expect(board.radio.hasUart).toBe(false);
  });

  it('gives nothing to a phone with the wrong passkey, and then drops it', async () => {
    const bench = new Bench({ passkey: '135790' });
    bench.band.bluetooth.typedPasskey = '246810';
    const { server, service, ask } = await rawConnection(bench);
    await expect(ask(bytes('01 00 01 01'))).rejects.toThrow('Authentication failed');
    const ours = [...bench.band.hardware.board.radio.attributes].filter(
      ([, attribute]) => attribute.service === gatt.SERVICE_UUID,
    );
    expect(ours).toHaveLength(5);
    let notifications = 0;
    for (const [uuid, { definition }] of ours) {
      const characteristic = await service.getCharacteristic(uuid);
      await expect(characteristic.readValue()).rejects.toThrow('Authentication failed');
      characteristic.addEventListener('characteristicvaluechanged', () => notifications++);
      if (definition.notify) await characteristic.startNotifications();
    }
    await bench.press(1, 3);
    await bench.until(() => !server.connected, 95);
    expect(notifications).toBe(0);
  });

  it('keeps the radio off on a band that has no passkey of its own', async () => {
    await expect(requestHeadband(new Bench({ passkey: null }).band.bluetooth)).rejects.toThrow(
      'No device',
    );
  });

  it('lets a carer acknowledge, but neither raise, retract nor mute an alarm (OSD#243, #245)', async () => {
    const bench = new Bench();
    const client = await bench.connect({ role: 'carer' });
    await bench.press(1, 3);
    for (const attempt of [
      () => client.callForHelp(),
      () => client.reportFalseAlarm(1),
      () => client.mute(60),
      () => client.changeSettings({ sensitivity: 'low' }),
      () => client.uploadModel('alarm', new Int16Array(8)),
    ]) {
      await expect(attempt()).rejects.toThrow('only the wearer may ask that');
    }
    await client.acknowledge(1);
    await bench.run(3);
    expect(bench.kinds()).toEqual(['started', 'help', 'acknowledged']);
  });
});

describe('the standard services', () => {
  it('give the battery level and the identity', async () => {
    const bench = new Bench();
    const client = await bench.connect();
    expect(await client.readIdentity()).toEqual({
      serialNumber: expect.stringMatching(/^[\da-f]{12}$/),
      firmwareVersion: expect.stringMatching(/^\d+\.\d+\.\d+/),
    });
    const { attributes } = bench.band.hardware.board.radio;
    expect([...attributes.get(String(gatt.BATTERY_LEVEL)).value]).toEqual([80]);
  });
});
