export interface TestSignal {
  label: string;
  /** Default 250. */
  rate?: number;
  /** Default `uV`. Written as Latin-1, so each character is one byte. */
  unit?: string;
  /** Physical values, listed or as a function of recorded seconds. Default 0. */
  values?: ArrayLike<number> | ((seconds: number) => number);
  /** Default: 0.1 a step in EDF (±3,276), and 1/32 a step in BDF (±262,144). */
  physicalRange?: [number, number];
  digitalRange?: [number, number];
  /** Text to write in place of header fields, to make a faulty file. */
  fields?: Record<string, string>;
}

export interface TestFile {
  signals: TestSignal[];
  /** Default `EDF`. */
  format?: 'EDF' | 'EDF+C' | 'EDF+D' | 'BDF' | 'BDF+C' | 'BDF+D';
  /** Recorded seconds. Default 10. */
  seconds?: number;
  /** Default 1. */
  recordSeconds?: number;
  /** When each record starts, in the + formats. Replaces `seconds`. */
  recordOnsets?: number[];
  /** All go in the first record. */
  annotations?: { onset: number; duration?: number; text: string }[];
  /** Each record's annotation bytes in full, in place of the two above. */
  annotationBytes?: (record: number) => string;
  /** Text to write in place of header fields, to make a faulty file. */
  fields?: Record<string, string>;
}

type Field = [name: string, width: number, value: string | number];

const signed = (seconds: number) => `${seconds < 0 ? '' : '+'}${Number(seconds.toFixed(7))}`;

const fieldTexts = (fields: Field[], replaced: Record<string, string> = {}) =>
  fields.map(([name, width, value]) => {
    const text = replaced[name] ?? String(value);
    if (text.length > width) throw new Error(`"${text}" does not fit the field ${name}`);
    return text.padEnd(width);
  });

function annotationRecords(file: TestFile, onsets: number[]) {
  const lists = (file.annotations ?? []).map(
    ({ onset, duration, text }) =>
      `${signed(onset)}${duration === undefined ? '' : `\x15${duration}`}\x14${text}\x14\0`,
  );
  return onsets.map((onset, record) =>
    Buffer.from(
      file.annotationBytes?.(record) ??
        `${signed(onset)}\x14\x14\0${record === 0 ? lists.join('') : ''}`,
    ),
  );
}

/** The bytes of an EDF, EDF+, BDF or BDF+ file that starts at 2021-03-02 04:05:06. */
export function buildEdf(file: TestFile): Buffer {
  const { format = 'EDF', seconds = 10, recordSeconds = 1 } = file;
  const [isBdf, isPlus] = [format.startsWith('BDF'), format.includes('+')];
  const sampleBytes = isBdf ? 3 : 2;
  const onsets =
    file.recordOnsets ??
    Array.from({ length: Math.round(seconds / recordSeconds) }, (_, i) => i * recordSeconds);
  const notes = isPlus ? annotationRecords(file, onsets) : [];
  const noteBytes = notes.reduce((most, { length }) => Math.max(most, length), 0);

  const complete = (signal: TestSignal) => ({
    rate: 250,
    unit: 'uV',
    values: () => 0,
    physicalRange: isBdf ? [-262143, 262143] : [-3276.8, 3276.7],
    digitalRange: isBdf ? [-8388576, 8388576] : [-32768, 32767],
    samples: Math.round((signal.rate ?? 250) * recordSeconds),
    ...signal,
  });
  const signals = file.signals.map(complete);
  const noteSignal = {
    ...complete({ label: `${format.slice(0, 3)} Annotations`, unit: '' }),
    samples: Math.ceil(noteBytes / sampleBytes),
  };
  const all = isPlus ? [...signals, noteSignal] : signals;

  const fixed = fieldTexts(
    [
      ['version', 8, isBdf ? '\xffBIOSEMI' : '0'],
      ['patient', 80, 'X X X X'],
      ['recording', 80, isPlus ? 'Startdate 02-MAR-2021 X X X' : ''],
      ['startDate', 8, '02.03.21'],
      ['startTime', 8, '04.05.06'],
      ['headerBytes', 8, 256 * (all.length + 1)],
      ['reserved', 44, isPlus ? format : isBdf ? '24BIT' : ''],
      ['recordCount', 8, onsets.length],
      ['recordSeconds', 8, recordSeconds],
      ['signalCount', 4, all.length],
    ],
    file.fields,
  );
  const bySignal = all.map((signal) =>
    fieldTexts(
      [
        ['label', 16, signal.label],
        ['transducer', 80, ''],
        ['unit', 8, signal.unit],
        ['physicalMin', 8, signal.physicalRange[0]],
        ['physicalMax', 8, signal.physicalRange[1]],
        ['digitalMin', 8, signal.digitalRange[0]],
        ['digitalMax', 8, signal.digitalRange[1]],
        ['prefiltering', 80, ''],
        ['samplesPerRecord', 8, signal.samples],
        ['reserved', 32, ''],
      ],
      signal.fields,
    ),
  );
  const byField = bySignal[0].flatMap((_, field) => bySignal.map((texts) => texts[field]));
  const header = Buffer.from([...fixed, ...byField].join(''), 'latin1');

  const recordBytes = all.reduce((total, { samples }) => total + samples * sampleBytes, 0);
  const data = Buffer.alloc(onsets.length * recordBytes);
  for (let record = 0; record < onsets.length; record++) {
    let at = record * recordBytes;
    for (const { values, samples, rate, physicalRange, digitalRange } of signals) {
      const [low, high] = digitalRange;
      const stepsPerUnit = (high - low) / (physicalRange[1] - physicalRange[0]);
      for (let i = record * samples; i < (record + 1) * samples; i++) {
        const value = typeof values === 'function' ? values(i / rate) : (values[i] ?? 0);
        const digital = Math.round(low + (value - physicalRange[0]) * stepsPerUnit);
        at = data.writeIntLE(Math.min(high, Math.max(low, digital)), at, sampleBytes);
      }
    }
    notes[record]?.copy(data, at);
  }
  return Buffer.concat([header, data]);
}
