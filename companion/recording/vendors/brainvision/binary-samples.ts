import type { ByteSource } from '../../byte-source.js';
import { fileFault } from '../../file-fault.js';
import type { Sections } from '../sections.js';
import { readView } from '../stretches.js';
import { badSetting, countIn, type Header } from './header.js';
import type { Samples } from './samples.js';

type Getter = (view: DataView, at: number, isLittle: boolean) => number;
const BINARY_FORMATS = new Map<string, readonly [bytes: number, Getter]>([
  ['INT_16', [2, (view, at, isLittle) => view.getInt16(at, isLittle)]],
  ['UINT_16', [2, (view, at, isLittle) => view.getUint16(at, isLittle)]],
  ['INT_32', [4, (view, at, isLittle) => view.getInt32(at, isLittle)]],
  ['IEEE_FLOAT_32', [4, (view, at, isLittle) => view.getFloat32(at, isLittle)]],
  ['IEEE_FLOAT_64', [8, (view, at, isLittle) => view.getFloat64(at, isLittle)]],
]);
const SECTION = 'binary infos';

export function binarySamples(
  file: ByteSource,
  data: ByteSource,
  header: Header,
  sections: Sections,
): Samples {
  const format = sections.setting(SECTION, 'BinaryFormat');
  const known = BINARY_FORMATS.get(format?.toUpperCase() ?? '');
  if (!known) throw badSetting(file, 'BinaryFormat', format);
  const [sampleBytes, get] = known;
  const isLittle = sections.setting(SECTION, 'UseBigEndianOrder')?.toUpperCase() !== 'YES';
  const bytesIn = (name: string): number => countIn(file, sections, SECTION, name);
  // Other bytes among the samples would shift them all.
  for (const name of ['SegmentHeaderSize', 'ChannelOffset']) {
    if (bytesIn(name) > 0) throw badSetting(file, name, sections.setting(SECTION, name));
  }
  const start = bytesIn('DataOffset');
  const dataBytes = Math.max(0, data.sizeBytes - start - bytesIn('TrailerSize'));
  // An `.ahdr` header leaves one last channel unlisted.
  const frameBytes = sampleBytes * (header.channels.length + Number(/\.ahdr$/i.test(file.name)));
  const count = Math.min(Math.floor(dataBytes / frameBytes), header.samples ?? Infinity);
  const hasRest = dataBytes > count * frameBytes;
  if (header.isVectorised && (header.samples ? count < header.samples : hasRest)) {
    const cause = 'its samples are cut off, and lie channel after channel, so none can be placed';
    throw fileFault('truncated-file', file, cause);
  }

  function decode(view: DataView, first: number, step: number, length: number): Float64Array {
    const values = new Float64Array(length);
    for (let i = 0; i < length; i++) values[i] = get(view, first + i * step, isLittle);
    return values;
  }
  return {
    count,
    frameBytes,
    hasRest,
    canSeek: true,
    reader: (indices) => async (first, length) => {
      if (!header.isVectorised) {
        const view = await readView(data, start + first * frameBytes, length * frameBytes);
        return indices.map((index) => decode(view, index * sampleBytes, frameBytes, length));
      }
      return Promise.all(
        indices.map(async (index) => {
          const offset = start + (index * count + first) * sampleBytes;
          return decode(await readView(data, offset, length * sampleBytes), 0, sampleBytes, length);
        }),
      );
    },
  };
}
