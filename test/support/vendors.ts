/** The files of one recording, by name. */
export type Parts = Record<string, Buffer | string>;

export const asFiles = (parts: Parts) =>
  Object.entries(parts).map(([name, content]) => new File([content], name));

interface BrainVision {
  /** Steps of 0.5 µV, by label. */
  channels: Record<string, number[]>;
  format?: 'INT_16' | 'INT_32' | 'IEEE_FLOAT_32' | 'ASCII';
  isVectorised?: boolean;
  markers?: string[];
}

/** At 250 Hz. */
export function brainVision(stem: string, file: BrainVision): Parts {
  const { channels, format = 'INT_16', isVectorised = false, markers = [] } = file;
  const columns = Object.values(channels);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
  const type = { INT_16: Int16Array, INT_32: Int32Array, IEEE_FLOAT_32: Float32Array }[format];
  return {
    [`${stem}.vhdr`]: [
      'Brain Vision Data Exchange Header File Version 1.0',
      '[Common Infos]',
      `DataFile=${stem}.eeg`,
      `MarkerFile=${stem}.vmrk`,
      `DataFormat=${type ? 'BINARY' : 'ASCII'}`,
      `DataOrientation=${isVectorised ? 'VECTORIZED' : 'MULTIPLEXED'}`,
      `NumberOfChannels=${columns.length}`,
      'SamplingInterval=4000',
      '[Binary Infos]',
      `BinaryFormat=${format}`,
      '[Channel Infos]',
      ...Object.keys(channels).map((label, i) => `Ch${i + 1}=${label},,0.5,µV`),
    ].join('\r\n'),
    [`${stem}.vmrk`]: [
      'Brain Vision Data Exchange Marker File, Version 1.0',
      '[Marker Infos]',
      ...markers.map((marker, i) => `Mk${i + 1}=${marker}`),
    ].join('\r\n'),
    [`${stem}.eeg`]: type
      ? Buffer.from(type.from((isVectorised ? columns : rows).flat()).buffer)
      : (isVectorised ? columns : rows).map((line) => line.join(' ')).join('\n'),
  };
}

interface NihonKohden {
  /** Each starts at `hhmmss` on 2 March 2021, and has steps of 0.098 µV for inputs 16, 17 and so on. */
  blocks: { clock: string; channels: number[][] }[];
  /** Each as `hhmmss` since the start, and a text of 40 bytes at most. */
  notes?: [string, string][];
  patient?: string;
  isExtended?: boolean;
}

function signed(size: number, device = 'EEG-1100C') {
  const bytes = Buffer.alloc(size);
  bytes.write(`${device} V01.00`);
  bytes[0x91] = 1;
  bytes.writeUInt32LE(0x400, 0x92);
  return bytes;
}

/** At 250 Hz. */
export function nihonKohden(stem: string, file: NihonKohden): Parts {
  const { blocks, notes = [], patient = '', isExtended = false } = file;
  const head = signed(0x17fe, isExtended ? 'EEG-1200A' : undefined);
  const listAt = isExtended ? 72 : 0x27;
  let address = head.length;
  head[0x411] = blocks.length;
  const bodies = blocks.map(({ clock, channels }, index) => {
    const [count, samples] = [channels.length, channels[0].length];
    const start = listAt + 10 * count;
    const body = Buffer.alloc(start + 2 * (count + 1) * samples);
    body.write(`\x01TIME${clock}`);
    if (isExtended) {
      body.write(`20210302${clock}`, 0x14);
      body.writeUInt16LE(count, 68);
    } else {
      body.write(`210302${clock}`, 0x14, 'hex');
      body.writeUInt16LE(0xc000 + 250, 0x1a);
      body.writeUInt32LE(samples / 25, 0x1c);
      body[0x26] = count;
    }
    channels.forEach((values, channel) => {
      body[listAt + 10 * channel] = 16 + channel;
      values.forEach((value, i) =>
        body.writeUInt16LE(0x8000 + value, start + 2 * (i * (count + 1) + channel)),
      );
    });
    head.writeUInt32LE(isExtended ? 0x1000 : address, 0x412 + 20 * index);
    address += body.length;
    return body;
  });
  if (isExtended) {
    head.writeUInt16LE(250, 0x101a);
    head.writeUInt32LE(0x800, 0x3ee);
    head.writeUInt32LE(0x900, 0x800 + 18);
    head.writeUInt32LE(head.length, 0x900 + 20);
  }

  const log = signed(0x1000);
  log.writeUInt32LE(0x800, 0x92 + 22 * 20);
  log[0x412] = log[0x812] = notes.length;
  notes.forEach(([time, text], i) => {
    log.write(text.slice(0, 20), 0x414 + 45 * i, 'latin1');
    log.write(time, 0x414 + 45 * i + 20);
    log.write(text.slice(20), 0x814 + 45 * i, 'latin1');
    log.write('250000', 0x814 + 45 * i + 24);
  });
  const pnt = signed(0x800);
  pnt.write(patient, 0x62e, 'latin1');
  return {
    [`${stem}.EEG`]: Buffer.concat([head, ...bodies]),
    [`${stem}.21E`]: '[ELECTRODE]\r\n0016=Cz\r\n0017=Fz\r\n[SD_DEF]\r\n0016=0,0\r\n',
    [`${stem}.LOG`]: log,
    [`${stem}.PNT`]: pnt,
  };
}
