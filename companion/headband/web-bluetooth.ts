// The part of Web Bluetooth that the client uses. `navigator.bluetooth`, the `webbluetooth`
// package and the virtual headband all fit it.
import {
  BATTERY_SERVICE,
  DEVICE_INFORMATION_SERVICE,
  SERVICE_UUID,
} from '../../firmware/protocol/gatt.js';

interface Listenable<Name extends string> {
  addEventListener(type: Name, listener: () => void): void;
  removeEventListener(type: Name, listener: () => void): void;
}

export interface GattCharacteristic extends Listenable<'characteristicvaluechanged'> {
  readonly value?: DataView | null | undefined;
  readValue(): Promise<DataView>;
  writeValueWithResponse(value: Uint8Array<ArrayBuffer>): Promise<void>;
  startNotifications(): Promise<unknown>;
}

export interface GattService {
  getCharacteristic(uuid: string | number): Promise<GattCharacteristic>;
}

export interface GattServer {
  readonly connected: boolean;
  connect(): Promise<GattServer>;
  disconnect(): void;
  getPrimaryService(uuid: string | number): Promise<GattService>;
}

export interface BluetoothDeviceLike extends Listenable<'gattserverdisconnected'> {
  readonly id: string;
  readonly name?: string | null | undefined;
  readonly gatt?: GattServer | undefined;
}

export interface BluetoothLike {
  requestDevice(options: {
    filters: { services: string[]; name?: string }[];
    optionalServices: number[];
  }): Promise<BluetoothDeviceLike>;
}

/** Finds a band, or the one with this name. A browser shows its chooser, and so needs a tap. */
export function requestHeadband(
  bluetooth: BluetoothLike,
  name?: string,
): Promise<BluetoothDeviceLike> {
  return bluetooth.requestDevice({
    filters: [{ services: [SERVICE_UUID], ...(name === undefined ? {} : { name }) }],
    optionalServices: [BATTERY_SERVICE, DEVICE_INFORMATION_SERVICE],
  });
}
