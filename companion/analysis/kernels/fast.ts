// The kernels as WebAssembly, which gives the same bits in half the time. Where that cannot run,
// or their inner values are wanted, the classes themselves serve.
import { AlarmDetector } from '../../../firmware/kernels/alarm-detector.js';
import { PaperDetector } from '../../../firmware/kernels/paper-detector.js';
import { wasmKernel } from './wasm.js';

export type AlarmKernel = Pick<
  AlarmDetector,
  'setChannelCount' | 'setSensitivity' | 'loadModel' | 'process'
>;
export type PaperKernel = Pick<PaperDetector, 'configure' | 'process'>;

export function fastAlarmKernel(): AlarmKernel {
  const call = wasmKernel('AlarmDetector');
  if (!call) return new AlarmDetector();
  return {
    setChannelCount: (...args) => call('setAlarmChannelCount', ...args),
    setSensitivity: (...args) => call('setAlarmSensitivity', ...args),
    loadModel: (...args) => call('loadAlarmModel', ...args) !== 0,
    process: (...args) => call('processAlarm', ...args),
  };
}

export function fastPaperKernel(): PaperKernel {
  const call = wasmKernel('PaperDetector');
  if (!call) return new PaperDetector();
  return {
    configure: (...args) => call('configurePaper', ...args),
    process: (...args) => call('processPaper', ...args),
  };
}
