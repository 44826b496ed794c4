// Finds a headset through the browser. Its id is kept as the band's, and begins with its kind.
import type { BluetoothDeviceLike } from '../../headband/web-bluetooth.js';
import { CYTON_BAUD_RATE, cytonHeadset, type SerialLine } from '../../headsets/cyton.js';
import { type Headset, HEADSET_KINDS, type HeadsetKind } from '../../headsets/headset.js';
import { museHeadset, requestMuse } from '../../headsets/muse.js';
import { bluetooth, knownDevice } from '../wearer/bluetooth.js';
import { WordedError } from '../ui/explain.js';
import { text } from './text.js';

/** The dongle's USB chip, an FTDI FT231X. */
const DONGLE = { usbVendorId: 0x0403, usbProductId: 0x6015 };
/** Eight seconds of samples. The default holds 30 ms, which a busy page would overrun. */
const BUFFER_BYTES = 65536;

interface SerialPort {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
  open(options: { baudRate: number; bufferSize: number }): Promise<void>;
  close(): Promise<void>;
}

interface Serial {
  requestPort(options: { filters: (typeof DONGLE)[] }): Promise<SerialPort>;
  /** Those that the user has chosen before, and that are plugged in. */
  getPorts(): Promise<SerialPort[]>;
}

export interface ChosenHeadset {
  readonly id: string;
  readonly headset: Headset;
}

const serial = (): Serial | undefined => (navigator as { serial?: Serial }).serial;

export const canReach = (kind: HeadsetKind): boolean =>
  (kind === 'muse' ? bluetooth() : serial()) !== undefined;

export const headsetKindOf = (id: string | undefined): HeadsetKind | undefined =>
  HEADSET_KINDS.find((kind) => id?.startsWith(`${kind}:`));

/** Shows the browser's chooser, so it must be called from a tap. */
export async function chooseHeadset(kind: HeadsetKind): Promise<ChosenHeadset> {
  const [radio, ports] = [bluetooth(), serial()];
  try {
    if (kind === 'muse' && radio) return chosenMuse(await requestMuse(radio));
    if (kind === 'cyton' && ports) {
      return chosenCyton(ports, await ports.requestPort({ filters: [DONGLE] }));
    }
  } catch (error) {
    const isUnchosen = error instanceof Error && error.name === 'NotFoundError';
    throw isUnchosen ? new WordedError(text.noneChosen, { cause: error }) : error;
  }
  throw new WordedError(text.needs[kind]);
}

/** After a reload, if this id is a headset's and the browser gives it back without a tap. */
export async function knownHeadset(id: string): Promise<ChosenHeadset | undefined> {
  const [kind, ports] = [headsetKindOf(id), serial()];
  if (kind === 'cyton') return ports && chosenCyton(ports);
  const device = kind && (await knownDevice(id.slice(kind.length + 1)));
  return device && chosenMuse(device);
}

const chosenMuse = (device: BluetoothDeviceLike): ChosenHeadset => ({
  id: `muse:${device.id}`,
  headset: museHeadset(() => Promise.resolve(device)),
});

const chosenCyton = (ports: Serial, chosen?: SerialPort): ChosenHeadset => ({
  id: 'cyton:dongle',
  headset: cytonHeadset(async () => {
    // A dongle that is plugged in again is a new port.
    const present = await ports.getPorts();
    const port = present.find((each) => each === chosen) ?? present.at(0);
    if (!port) throw new WordedError(text.unplugged);
    return openLine(port);
  }),
});

async function openLine(port: SerialPort): Promise<SerialLine> {
  await port.open({ baudRate: CYTON_BAUD_RATE, bufferSize: BUFFER_BYTES });
  const [reader, writer] = [port.readable.getReader(), port.writable.getWriter()];
  return {
    write: (bytes) => writer.write(bytes),
    read: async () => (await reader.read().catch(() => undefined))?.value,
    async close() {
      await Promise.allSettled([reader.cancel(), writer.close()]);
      reader.releaseLock();
      writer.releaseLock();
      await port.close();
    },
  };
}
