// The montages that a reader switches between. Findings are sought in the first alone.
import type { Derivation } from '../recording/montage.js';
import type { Recording } from '../recording/recording.js';
import { electrodePosition } from './head.js';
import {
  CHAINS,
  displayMontage,
  electrodesOf,
  formed,
  MAX_CHANNELS,
  type Montage,
  type MontageName,
  shown,
  type ShownChannel,
  TEN_TWENTY,
} from './montage.js';

export type ViewingName = MontageName | 'transverse' | 'average' | 'ears' | 'vertex';

/** EEG alone. */
export interface ViewingMontage extends Pick<Montage, 'channels' | 'rateHz' | 'leftOut'> {
  readonly name: ViewingName;
}

/** From front to back, each from left to right. Stand-ins follow a slash, as in `CHAINS`. */
const ACROSS = [
  'F7 Fp1/AF3 Fp2/AF4 F8',
  'F7 F3 Fz F4 F8',
  'T7 C3/FC5 Cz C4/FC6 T8',
  'P7 P3 Pz P4 P8',
  'P7 O1 O2 P8',
].map((chain) => chain.split(' ').map((place) => place.split('/')));
/** An average of fewer is mostly its members, and spreads each one's waves to all the others. */
const LEAST_ELECTRODES = 8;
/** Where each side has its own ear, either set is only half of the head. */
const LEAST_CONNECTED_SHARE = 0.7;
const EARS = { left: ['A1', 'M1'], right: ['A2', 'M2'] };
const AVERAGED = '-Avg';
const IS_EAR = /^[AM][12]$/;

const spelled = (electrode: string): string => electrode.replace('FP', 'Fp').replace(/Z$/, 'z');

/** The electrodes that are wired to one another, if most are. A file may hold several such sets. */
function largestConnected(recording: Recording, electrodes: readonly string[]): string[] {
  let largest: string[] = [];
  for (const hub of electrodes) {
    if (largest.includes(hub)) continue;
    const reached = electrodes.filter(
      (other) => other === hub || formed(recording, `${other}-${hub}`).length > 0,
    );
    if (reached.length > largest.length) largest = reached;
  }
  return largest.length >= LEAST_CONNECTED_SHARE * electrodes.length ? largest : [];
}

/** Each place of each chain, as the first of its choices that is there. */
const chainsOf = (chains: typeof CHAINS, electrodes: readonly string[]): string[][] =>
  chains.map((chain) =>
    chain.flatMap((choices) => choices.find((name) => electrodes.includes(name)) ?? []),
  );

/** In the order of the longitudinal chains, each once, and then the rest. */
function inChainOrder(electrodes: readonly string[]): { electrode: string; group: number }[] {
  return [...chainsOf(CHAINS, electrodes), electrodes]
    .flatMap((chain, group) => chain.map((electrode) => ({ electrode, group })))
    .filter((own, index, all) => all.findIndex((x) => x.electrode === own.electrode) === index);
}

function transverse(recording: Recording, electrodes: readonly string[]): ShownChannel[] {
  return chainsOf(ACROSS, electrodes).flatMap((chain, group) =>
    chain
      .slice(1)
      .flatMap((name, index) => formed(recording, `${chain[index]}-${name}`))
      .map((channel) => shown(channel, group)),
  );
}

function referential(
  recording: Recording,
  electrodes: readonly string[],
  referencesOf: (electrode: string) => readonly string[],
): ShownChannel[] {
  return inChainOrder(electrodes).flatMap(({ electrode, group }) =>
    referencesOf(electrode)
      .flatMap((reference) => formed(recording, `${electrode}-${reference}`))
      .slice(0, 1)
      .map((channel) => ({ ...shown({ ...channel, label: electrode }, group), ...channel })),
  );
}

function earsOf(electrode: string): string[] {
  const x = electrodePosition(electrode)?.x ?? 0;
  if (Math.abs(x) < 0.01) return [...EARS.left, ...EARS.right];
  return x < 0 ? EARS.left : EARS.right;
}

/** Each channel less the mean of the `members`. The reference that they share cancels. */
function lessMean<Channel extends Derivation>(
  channels: readonly Channel[],
  members: readonly Channel[],
): Channel[] {
  return channels.map((channel) => {
    const weights = new Map<number, number>();
    const add = ({ terms }: Derivation, share: number): void => {
      for (const { signalIndex, microvoltsPerUnit } of terms)
        weights.set(signalIndex, (weights.get(signalIndex) ?? 0) + share * microvoltsPerUnit);
    };
    add(channel, 1);
    for (const member of members) add(member, -1 / members.length);
    const terms = [...weights].map(([signalIndex, microvoltsPerUnit]) => ({
      signalIndex,
      microvoltsPerUnit,
    }));
    return { ...channel, terms };
  });
}

function average(recording: Recording, electrodes: readonly string[]): ShownChannel[] {
  const againstFirst = inChainOrder(electrodes).map(({ electrode, group }) => {
    const terms = formed(recording, `${electrode}-${electrodes[0]}`).at(0)?.terms ?? [];
    return shown({ label: electrode + AVERAGED, terms }, group);
  });
  return lessMean(againstFirst, againstFirst);
}

function eegOf({ name, channels, rateHz, leftOut }: Montage): ViewingMontage {
  return { name, channels: channels.filter(({ isEeg }) => isEeg), rateHz, leftOut };
}

/** Those that the recording can form, the report's first. */
export function viewingMontages(recording: Recording): ViewingMontage[] {
  const usual = eegOf(displayMontage(recording));
  const recorded = eegOf(displayMontage(recording, 'recorded'));
  const labels = [...recorded.channels.map(({ label }) => label), ...recorded.leftOut];
  const scalpOf = (label: string): string[] =>
    electrodesOf(label).filter((name) => !IS_EAR.test(name));
  const scalp = [...new Set(labels.flatMap(scalpOf))].filter(electrodePosition).map(spelled);
  const connected = largestConnected(recording, scalp);

  /** A standard electrode that is not wired to the rest must still be seen, so it is as recorded. */
  function completed(name: ViewingName, own: ShownChannel[]): ViewingMontage[] {
    if (own.length < LEAST_ELECTRODES) return [];
    const lacksOf = (channels: readonly ShownChannel[]): ((label: string) => string[]) => {
      const covered = new Set(channels.flatMap(({ label }) => electrodesOf(label)));
      return (label) => scalpOf(label).filter((electrode) => !covered.has(electrode));
    };
    const lacks = lacksOf(own);
    const apart = recorded.channels
      .filter(({ label }) => lacks(label).some((electrode) => TEN_TWENTY.includes(electrode)))
      .map((channel) => ({ ...channel, group: CHAINS.length + 1 }));
    const channels = [...own, ...apart].slice(0, MAX_CHANNELS);
    const stillLacks = lacksOf(channels);
    const leftOut = labels.filter((label) => stillLacks(label).length > 0);
    return [{ name, channels, rateHz: recorded.rateHz, leftOut }];
  }

  return [
    usual,
    ...completed('transverse', transverse(recording, connected)),
    ...completed('average', average(recording, connected)),
    ...completed('ears', referential(recording, scalp, earsOf)),
    ...completed(
      'vertex',
      referential(recording, connected, () => ['Cz']),
    ),
    ...(usual.name === 'recorded' ? [] : [recorded]),
  ];
}

/** The electrodes that a montage averages. None, if it is no average. */
export const averagedIn = ({ name, channels }: ViewingMontage): string[] =>
  channels
    .filter(({ label }) => name === 'average' && label.endsWith(AVERAGED))
    .map(({ label }) => label.slice(0, -AVERAGED.length));

/**
 * The montage of that name, or else the first. A bad electrode is still drawn in the average, but
 * enters no other's trace.
 */
export function chosenMontage(
  montages: readonly ViewingMontage[],
  name: ViewingName | undefined,
  badElectrodes: readonly string[] = [],
): ViewingMontage & { readonly unaveraged: readonly string[] } {
  const montage = montages.find((own) => own.name === name) ?? montages[0];
  const electrodes = averagedIn(montage);
  const unaveraged = electrodes.filter((electrode) => badElectrodes.includes(electrode));
  if ([0, electrodes.length].includes(unaveraged.length)) return { ...montage, unaveraged: [] };
  const averaged = montage.channels.slice(0, electrodes.length);
  const sound = averaged.filter((_, index) => !unaveraged.includes(electrodes[index]));
  const channels = [...lessMean(averaged, sound), ...montage.channels.slice(electrodes.length)];
  return { ...montage, channels, unaveraged };
}
