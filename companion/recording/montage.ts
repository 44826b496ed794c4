import {
  inputNameIn,
  isReferential,
  namesOneElectrode,
  parseElectrodes,
  signalKind,
} from './channel-labels.js';
import { findPath, type Link, type SignedSignal } from './electrode-paths.js';
import { fileFault } from './file-fault.js';
import type { Recording, Signal } from './recording.js';
import { canResample } from './resampling-filter.js';
import { isOtherUnit, microvoltsPerUnit } from './units.js';

export const BAND_CHANNELS = ['Fz-Cz', 'F7-T7', 'F8-T8'];
const MAX_FALLBACK_CHANNELS = 4;

/** A channel to analyse: a weighted sum of recorded signals, in microvolts. */
export interface Derivation {
  readonly label: string;
  readonly terms: readonly {
    readonly signalIndex: number;
    /** Negative for a signal that is subtracted. */
    readonly microvoltsPerUnit: number;
  }[];
}

export interface ChannelSelection {
  readonly derivations: Derivation[];
  /** Every choice or assumption that the user should hear of. */
  readonly notes: string[];
}

/** The band's three derivations, or all of a file's EEG channels as recorded. */
export type DefaultChannels = 'band' | 'all';

interface Channel {
  readonly label: string;
  readonly path: readonly SignedSignal[];
}

/**
 * Forms the requested channels, each `A-B` or a label as recorded. Without a request: those of the
 * band's three that can be formed, or else the first four EEG channels; with `all`, every one.
 */
export function selectChannels(
  recording: Recording,
  requested: readonly string[] = [],
  byDefault: DefaultChannels = 'band',
): ChannelSelection {
  const notes: string[] = [];
  const channels =
    requested.length > 0
      ? requested.map((name) => requestedChannel(recording, name.trim(), notes))
      : (byDefault === 'all' ? allChannels : bandChannels)(recording, notes);
  const derivations = channels.map(({ label, path }) => ({
    label,
    terms: path.map(({ signalIndex, sign }) => ({
      signalIndex,
      microvoltsPerUnit: sign * scaleOf(recording, recording.signals[signalIndex], notes),
    })),
  }));
  return { derivations, notes: [...new Set(notes)] };
}

/** The lowest rate among the signals that these channels are formed from. */
export const recordedRateOf = (
  { signals }: Recording,
  derivations: readonly Derivation[],
): number =>
  Math.min(
    ...derivations.flatMap(({ terms }) =>
      terms.map(({ signalIndex }) => signals[signalIndex].rate),
    ),
  );

const asRecorded = (signalIndex: number): SignedSignal[] => [{ signalIndex, sign: 1 }];

const indicesWhere = (signals: readonly Signal[], test: (signal: Signal) => boolean): number[] =>
  signals.flatMap((signal, index) => (test(signal) ? index : []));

function couldBeEeg({ label, unit, rate }: Signal): boolean {
  const kind = signalKind(label);
  const hasVoltage = unit === '' ? kind === 'eeg' : microvoltsPerUnit(unit) !== undefined;
  return kind !== 'other' && hasVoltage && canResample(rate);
}

/** Signals of any unit count, so that one in a wrong unit is refused for that, not passed over. */
function linksOf(signals: readonly Signal[]): Link[] {
  return signals.flatMap(({ label }, signalIndex) => {
    const electrodes = signalKind(label) === 'other' ? undefined : parseElectrodes(label);
    return electrodes ? { ...electrodes, signalIndex } : [];
  });
}

function formChannel(
  signals: readonly Signal[],
  name: string,
  notes: string[],
): Channel | undefined {
  const path = pathTo(signals, name);
  if (!path) return undefined;
  for (const { signalIndex } of path) {
    const { label } = signals[signalIndex];
    const copies = indicesWhere(signals, (signal) => signal.label === label).length;
    if (copies > 1) notes.push(`${copies} channels are labelled "${label}"; the first is used`);
  }
  return { label: name, path };
}

function pathTo(signals: readonly Signal[], name: string): SignedSignal[] | undefined {
  const recorded = [
    ...indicesWhere(signals, ({ label }) => label === name),
    ...indicesWhere(signals, ({ label }) => label.toUpperCase() === name.toUpperCase()),
  ];
  if (recorded.length > 0) return asRecorded(recorded[0]);

  const wanted = parseElectrodes(name);
  if (!wanted) return undefined;
  const links = linksOf(signals);
  if (!namesOneElectrode(wanted)) return findPath(links, wanted);

  const matches = links.filter((link) => link.active === wanted.active && isReferential(link));
  const hasOneReference = new Set(matches.map(({ reference }) => reference)).size === 1;
  return hasOneReference ? asRecorded(matches[0].signalIndex) : undefined;
}

function requestedChannel(recording: Recording, name: string, notes: string[]): Channel {
  const channel = formChannel(recording.signals, name, notes);
  if (!channel) throw missingChannel(recording, `channel "${name}" is absent and cannot be formed`);
  return channel;
}

function bandChannels(recording: Recording, notes: string[]): Channel[] {
  const { signals } = recording;
  const formed = BAND_CHANNELS.flatMap((name) => formChannel(signals, name, notes) ?? []);
  const absent = BAND_CHANNELS.filter((name) => !formed.some(({ label }) => label === name));
  const channels =
    formed.length > 0 ? formed : eegChannels(signals).slice(0, MAX_FALLBACK_CHANNELS);
  if (channels.length === 0) throw noEeg(recording);
  if (absent.length > 0) {
    notes.push(`${absent.join(', ')} cannot be formed; using ${listLabels(channels)}`);
  }
  return channels;
}

/** A channel that is there twice, either way round, would seem to confirm itself. */
function allChannels(recording: Recording, notes: string[]): Channel[] {
  const byElectrodes = new Map<string, Channel>();
  const repeats: Channel[] = [];
  for (const channel of eegChannels(recording.signals)) {
    const pair = parseElectrodes(channel.label);
    const key = pair
      ? [inputNameIn(channel.label), pair.active, pair.reference].sort().join('-')
      : channel.label;
    if (byElectrodes.has(key)) repeats.push(channel);
    else byElectrodes.set(key, channel);
  }
  if (byElectrodes.size === 0) throw noEeg(recording);
  if (repeats.length > 0)
    notes.push(`left out for repeating another channel: ${listLabels(repeats)}`);
  return [...byElectrodes.values()];
}

/** Labels that say nothing count only where no label says EEG. */
function eegChannels(signals: readonly Signal[]): Channel[] {
  const possible = indicesWhere(signals, couldBeEeg);
  const certain = possible.filter((index) => signalKind(signals[index].label) === 'eeg');
  return (certain.length > 0 ? certain : possible).map((index) => ({
    label: signals[index].label,
    path: asRecorded(index),
  }));
}

function scaleOf(recording: Recording, { label, unit }: Signal, notes: string[]): number {
  if (unit === '') {
    notes.push(
      `channel "${label}" states no unit; its values are taken as microvolts unless --unit gives it`,
    );
    return 1;
  }
  const scale = microvoltsPerUnit(unit);
  if (scale !== undefined) return scale;
  const cause = `channel "${label}" is in "${unit}", which is not V, mV, uV or nV${isOtherUnit(unit) ? '' : '; --unit stands in for it'}`;
  throw fileFault('invalid-header', recording, cause);
}

const listLabels = (items: readonly { label: string }[]): string =>
  items.map(({ label }) => label).join(', ');

function noEeg(recording: Recording): Error {
  const lacksUnit = recording.signals.some(
    ({ label, unit }) =>
      signalKind(label) !== 'other' && microvoltsPerUnit(unit) === undefined && !isOtherUnit(unit),
  );
  const advice = lacksUnit ? ' (--unit supplies a unit that is not stated, or cannot be read)' : '';
  return missingChannel(recording, `no channel is EEG in volts${advice}`);
}

function missingChannel(recording: Recording, cause: string): Error {
  const present = recording.signals.length > 0 ? listLabels(recording.signals) : 'no signals';
  return fileFault('missing-channel', recording, `${cause}; the file has ${present}`);
}
