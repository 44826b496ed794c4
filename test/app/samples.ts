import type { Entry } from '../../companion/app/diary/entry.js';
import type { BandStatus } from '../../companion/headband/status.js';

/** 03:00 UTC on 14 January 2026. */
export const NIGHT = Date.UTC(2026, 0, 14, 3) / 1000;

export const watching: BandStatus = {
  state: 'watching',
  sound: 'none',
  faults: [],
  heartbeat: 1,
  batteryPercent: 80,
  evidencePercent: 0,
  channels: [{ isUsable: true, conditions: [] }],
  isSeizing: false,
  seizureSeconds: 0,
  isCallingForHelp: false,
  episode: 0,
  muteSecondsLeft: 0,
  eventsWaiting: 0,
};

let sequence = 0;

/** From a band that was started at `NIGHT`. */
export const bandEvent = (signalSeconds: number, fields: object) => ({
  id: `event-${++sequence}`,
  sequence,
  bootId: 7,
  signalSeconds,
  unixSeconds: NIGHT + signalSeconds,
  episode: 1,
  ...fields,
});

export const seizureEvent = (fields: object) =>
  bandEvent(110, { kind: 'seizure', onsetSeconds: 100, channelIndices: [0], ...fields });

export const entryAt = (at: number, fields: Partial<Entry> = {}): Entry => ({
  id: `entry-${at}`,
  source: 'band',
  at,
  isTimeKnown: true,
  seizures: [{ afterSeconds: 0, seconds: 40 }],
  isProlonged: false,
  calledForHelp: false,
  verdict: 'unreviewed',
  note: '',
  changedAt: at,
  log: { bootId: 7, signalSeconds: 0, episodes: [1], eventIds: [] },
  ...fields,
});
