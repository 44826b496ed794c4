import * as gatt from '../protocol/gatt.js';
import { PASSKEY_FILE } from '../protocol/provisioning.js';
import { attempt } from './attempt.js';
import type { Bluetooth, CharacteristicOptions, Services, Utilities } from './espruino.js';

declare const E: Utilities;
declare const NRF: Bluetooth;
declare function require(name: 'Storage'): { read(name: string): string | undefined };

const ADVERTISING_MILLISECONDS = 500;

/** None of these throws. A packet may be dropped without a word. */
export interface Radio {
  /** Sets what a read gives, and notifies it if asked to. */
  send(uuid: string, packet: Uint8Array, shouldNotify: boolean): void;
  setBatteryLevel(percent: number): void;
  disconnect(): void;
}

export interface RadioListener {
  onConnection(isConnected: boolean): void;
  onRequest(request: Uint8Array): void;
}

function update(
  service: string | number,
  uuid: string | number,
  options: CharacteristicOptions,
): void {
  attempt(() => {
    NRF.updateServices({ [service]: { [uuid]: options } });
  });
}

function services(version: string, serialNumber: string, listener: RadioListener): Services {
  const bonded = { encrypted: true, mitm: true };
  const security = { read: bonded, write: bonded };
  const ours = (onWrite?: CharacteristicOptions['onWrite']): CharacteristicOptions => ({
    maxLen: gatt.MAX_PACKET_BYTES,
    readable: true,
    writable: !!onWrite,
    notify: !onWrite,
    security,
    onWrite,
  });
  const text = (value: string): CharacteristicOptions => ({ value, readable: true });
  return {
    [gatt.SERVICE_UUID]: {
      [gatt.STATUS_UUID]: ours(),
      [gatt.EVENT_UUID]: ours(),
      [gatt.LIVE_UUID]: ours(),
      [gatt.SCREENING_UUID]: { maxLen: gatt.SCREENING_BYTES, readable: true, security },
      [gatt.CONTROL_UUID]: ours((event) => {
        listener.onRequest(new Uint8Array(event.data));
      }),
    },
    [gatt.BATTERY_SERVICE]: { [gatt.BATTERY_LEVEL]: { value: [0], readable: true, notify: true } },
    [gatt.DEVICE_INFORMATION_SERVICE]: {
      [gatt.MODEL_NUMBER]: text(gatt.NAME_PREFIX),
      [gatt.SERIAL_NUMBER]: text(serialNumber),
      [gatt.FIRMWARE_REVISION]: text(version),
    },
  };
}

/** Espruino would give its console to whoever connects. This must be the first thing done. */
export function closeConsole(): void {
  attempt(() => {
    E.setConsole('USB', { force: true });
  });
}

export function startRadio(version: string, listener: RadioListener): void {
  attempt(() => {
    const passkey = require('Storage').read(PASSKEY_FILE);
    if (passkey?.length !== 6) {
      NRF.sleep();
      return;
    }
    const serialNumber = NRF.getAddress().slice(0, 17).split(':').join('');
    NRF.setServices(services(version, serialNumber, listener), {
      uart: false,
      advertise: [gatt.SERVICE_UUID],
    });
    NRF.setSecurity({ passkey, mitm: true, display: true, bond: true });
    NRF.setAdvertising(
      {},
      { name: `${gatt.NAME_PREFIX} ${serialNumber.slice(8)}`, interval: ADVERTISING_MILLISECONDS },
    );
    NRF.on('connect', () => {
      listener.onConnection(true);
    });
    NRF.on('disconnect', () => {
      listener.onConnection(false);
    });
  });
}

export const radio: Radio = {
  send(uuid, value, notify) {
    update(gatt.SERVICE_UUID, uuid, { value, notify });
  },
  setBatteryLevel(percent) {
    update(gatt.BATTERY_SERVICE, gatt.BATTERY_LEVEL, { value: [percent], notify: true });
  },
  disconnect() {
    attempt(() => {
      NRF.disconnect();
    });
  },
};
