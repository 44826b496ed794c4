// Starts and ends the page's one watch, which goes on whichever view is shown.
import { type ComponentChildren, h } from 'preact';
import { requestHeadband } from '../../headband/web-bluetooth.js';
import type { HeadsetKind } from '../../headsets/headset.js';
import { systemClock } from '../../support/clock.js';
import { hasPassed } from '../../support/timing.js';
import { answerAtBedside, setRelayedBand } from '../alerts/line.js';
import { dropDuty, reportDuty } from '../attention/standing.js';
import {
  type ChosenHeadset,
  chooseHeadset,
  headsetKindOf,
  knownHeadset,
} from '../headsets/choose.js';
import { tallied, type Tally } from '../night/tally.js';
import { language } from '../language/language.js';
import { Store } from '../shell/store.js';
import { askToPersist } from '../storage/database.js';
import { changeSettings, settings } from '../storage/settings.js';
import { claimWatch } from '../storage/tab-lock.js';
import { text } from '../text.js';
import { WordedError } from '../ui/explain.js';
import { WearerAlarm } from './alarm-screen.js';
import { bluetooth, knownDevice } from './bluetooth.js';
import { wearerStanding } from './standing.js';
import { Watch, type WatchOptions } from './watch.js';

/** Caregivers have long known of an older one, and opening the diary must not ring them again. */
const RESUMABLE_SECONDS = 3600;
const MARK_SECONDS = 60;

export const currentWatch = new Store<Watch | undefined>(undefined);
let tally: Tally | undefined;
let unfollow: (() => void) | undefined;

/** Shows the browser's chooser, so it must be called from a tap. */
export async function pairBand(): Promise<void> {
  const radio = bluetooth();
  if (!radio) throw new WordedError(text.wearer.noBluetooth.title);
  const device = await requestHeadband(radio).catch((error: unknown) => {
    const isUnchosen = error instanceof Error && error.name === 'NotFoundError';
    throw isUnchosen ? new WordedError(text.wearer.noneChosen, { cause: error }) : error;
  });
  if (!(await claimWatch())) throw new WordedError(text.common.otherTab);
  askToPersist();
  markWatching(device.id);
  begin({ device, clock: systemClock, source: 'band', isRelayed: true });
}

/** As `pairBand`, for a bought headset. */
export async function pairHeadset(kind: HeadsetKind): Promise<void> {
  const chosen = await chooseHeadset(kind);
  if (!(await claimWatch())) throw new WordedError(text.common.otherTab);
  askToPersist();
  await beginWithHeadset(chosen);
}

/** Shows the chooser for whatever was last on watch. */
export function pairAgain(): Promise<void> {
  const kind = headsetKindOf(settings.value.watching?.bandId);
  return kind ? pairHeadset(kind) : pairBand();
}

/** After a reload. Caregivers are told if the band is not back within a minute. */
export async function resumeWatch(): Promise<void> {
  const { watching } = settings.value;
  if (!watching || !(await claimWatch())) return;
  if (systemClock.unixSeconds() - watching.at > RESUMABLE_SECONDS) {
    changeSettings({ watching: null });
    return;
  }
  tally = settings.value.lastWatch;
  const headset = await knownHeadset(watching.bandId);
  // If this fails, the watch below has no device, and sounds.
  if (headset) await beginWithHeadset(headset).catch(() => undefined);
  const device = await knownDevice(watching.bandId);
  if (currentWatch.value) return;
  begin({ device, clock: systemClock, source: 'band', isRelayed: true, isResumed: true });
}

/** Plays a file, or else synthetic EEG, through the firmware on a virtual band. */
export async function startDemo(file: File | undefined, isRelayed: boolean): Promise<void> {
  const { Demo } = await import('./demo.js');
  if (isRelayed && !(await claimWatch())) throw new WordedError(text.common.otherTab);
  const demo = await Demo.prepare(file);
  // A real watch that began meanwhile must not give way to a demo.
  if (currentWatch.value) return;
  const { device, clock } = demo;
  begin({ device, clock, source: file ? 'replay' : 'synthetic', demo, isRelayed });
  demo.start();
}

/** Caregivers are told that monitoring has stopped. */
export function stopWatch(): void {
  // Or an alarm that was only silenced would ring again at the start of the next watch.
  answerAtBedside();
  if (currentWatch.value?.options.source === 'band')
    changeSettings({ watching: null, lastWatch: tally });
  tally = undefined;
  end();
  setRelayedBand(undefined);
  dropDuty('wearer');
  currentWatch.set(undefined);
}

async function beginWithHeadset(chosen: ChosenHeadset): Promise<void> {
  const worn = await (await import('../headsets/worn.js')).wear(chosen);
  markWatching(chosen.id);
  begin({ device: worn.device, worn, clock: systemClock, source: 'band', isRelayed: true });
}

// A standing holds words, so it is made again.
language.follow(() => currentWatch.value?.state.update({}));

function begin(options: WatchOptions): void {
  end();
  const watch = new Watch(options);
  const { source, demo, device } = options;
  const alarmScreen = (): ComponentChildren => h(WearerAlarm, { watch });
  let wasAlarm = false;
  currentWatch.set(watch);
  unfollow = watch.state.follow((state) => {
    const demoLabel = source === 'band' ? undefined : text.wearer.demo.labels[source];
    const standing = { ...wearerStanding(state), demoLabel };
    // So that the seizure timer shows true seconds.
    if (standing.isAlarm && !wasAlarm) demo?.controls.update({ speed: 1 });
    wasAlarm = standing.isAlarm;
    reportDuty({ role: 'wearer', standing, alarmScreen });
    if (source === 'band') {
      tally ??= { startedAt: state.now, endedAt: state.now, watchedSeconds: 0 };
      tally = tallied(tally, watch.status, state.now);
    }
    const isMarkDue = hasPassed(MARK_SECONDS, settings.value.watching?.at ?? 0, state.now);
    if (device && !demo && isMarkDue) markWatching(device.id);
  });
}

function markWatching(bandId: string): void {
  changeSettings({ watching: { bandId, at: systemClock.unixSeconds() }, lastWatch: tally });
}

function end(): void {
  unfollow?.();
  currentWatch.value?.close();
}
