import { quoted } from '../../../support/phrases.js';
import type { ByteSource } from '../../byte-source.js';
import { parseCount, parseNumber } from '../../edf/header.js';
import { fileFault } from '../../file-fault.js';
import { checkLimit } from '../../limits.js';
import type { Sections } from '../sections.js';

export interface Channel {
  readonly label: string;
  readonly unit: string;
  readonly unitsPerStep: number;
}

export interface Header {
  readonly rate: number;
  readonly channels: readonly Channel[];
  /** All of one channel, and then the next. Otherwise one sample of each in turn. */
  readonly isVectorised: boolean;
  readonly isText: boolean;
  /** Where the header states it. */
  readonly samples?: number;
  /** These three are for text. */
  readonly decimalSymbol?: string;
  readonly skipLines: number;
  readonly skipColumns: number;
}

/** A comma within a field is written `\1`. */
export const fieldsOf = (entry: string): (string | undefined)[] =>
  entry.split(',').map((field) => field.trim().replaceAll('\\1', ','));

export const badSetting = (file: ByteSource, name: string, value: string | undefined): Error =>
  fileFault(
    'invalid-header',
    file,
    value === undefined ? `it has no ${name}` : `its ${name} cannot be ${quoted(value)}`,
  );

/** A setting that is 0 where it is absent. */
export function countIn(
  file: ByteSource,
  sections: Sections,
  section: string,
  name: string,
): number {
  const text = sections.setting(section, name) ?? '0';
  if (parseCount(text) >= 0) return parseCount(text);
  throw badSetting(file, name, text);
}

/** The whole rate that gives this interval to its last decimal, as 512 Hz gives 1953.13, if any. */
function rateOf(microseconds: number): number {
  const rate = 1e6 / microseconds;
  const decimals = String(microseconds).split('.').at(1)?.length ?? 0;
  const isRounded =
    decimals > 0 && Math.abs(1e6 / Math.round(rate) - microseconds) < 10 ** -decimals;
  return isRounded ? Math.round(rate) : Number(rate.toPrecision(12));
}

export function parseHeader(file: ByteSource, sections: Sections): Header {
  const setting = (name: string): string | undefined =>
    sections.setting('common infos', name)?.replace(/\s+;.*/, '');
  function positive(name: string, parse: (text: string) => number): number {
    const value = parse(setting(name) ?? '');
    if (value > 0) return value;
    throw badSetting(file, name, setting(name));
  }
  function choice(name: string, ...allowed: string[]): string {
    const value = setting(name)?.toUpperCase() ?? allowed[0];
    if (allowed.includes(value)) return value;
    throw badSetting(file, name, setting(name));
  }

  if (setting('DataType')?.toUpperCase().startsWith('FREQUENCY')) {
    throw fileFault('no-waveform', file, 'it holds spectra, so no waveform; export the raw data');
  }
  choice('DataType', 'TIMEDOMAIN');
  const count = positive('NumberOfChannels', parseCount);
  checkLimit(file, count, 'signals');
  return {
    rate: rateOf(positive('SamplingInterval', parseNumber)),
    channels: parseChannels(file, new Map(sections.entries('channel infos')?.toReversed()), count),
    isVectorised: choice('DataOrientation', 'MULTIPLEXED', 'VECTORIZED') === 'VECTORIZED',
    isText: choice('DataFormat', 'BINARY', 'ASCII') === 'ASCII',
    samples: parseCount(setting('DataPoints') ?? '') || undefined,
    decimalSymbol: sections.setting('ascii infos', 'DecimalSymbol'),
    skipLines: countIn(file, sections, 'ascii infos', 'SkipLines'),
    skipColumns: countIn(file, sections, 'ascii infos', 'SkipColumns'),
  };
}

function parseChannels(
  file: ByteSource,
  entries: ReadonlyMap<string, string>,
  count: number,
): Channel[] {
  // One channel too few would shift every sample.
  if (entries.has(`ch${count + 1}`)) {
    throw fileFault(
      'invalid-header',
      file,
      `it lists more channels than its NumberOfChannels, ${count}`,
    );
  }
  const channels = Array.from({ length: count }, (_, index) => {
    const entry = entries.get(`ch${index + 1}`);
    const [name = '', reference = '', resolution = '', unit = ''] = fieldsOf(entry ?? '');
    const unitsPerStep = resolution === '' ? 1 : parseNumber(resolution);
    // A number in the unit's place is the rest of a resolution with a decimal comma.
    if (entry === undefined || !unitsPerStep || /^\d+$/.test(unit))
      throw badSetting(file, `Ch${index + 1}`, entry);
    return { name: name || String(index + 1), reference, unit: unit || 'µV', unitsPerStep };
  });
  // Bare labels are taken to share a reference, so any that differ must show theirs.
  const differ = new Set(channels.map(({ reference }) => reference)).size > 1;
  return channels.map(({ name, reference, ...rest }) => ({
    ...rest,
    label: differ && reference && !name.includes('-') ? `${name}-${reference}` : name,
  }));
}
