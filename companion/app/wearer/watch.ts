import { phaseOf } from '../../alerts/care-loop.js';
import type { BandEvent } from '../../headband/events.js';
import { Headband } from '../../headband/headband.js';
import type { BandStatus } from '../../headband/status.js';
import type { BluetoothDeviceLike } from '../../headband/web-bluetooth.js';
import { BAND_CHANNELS } from '../../recording/montage.js';
import type { Clock } from '../../support/clock.js';
import { alertLine, relayEvent, setRelayedBand } from '../alerts/line.js';
import type { BandSource } from '../diary/entry.js';
import { recordEvent } from '../diary/store.js';
import type { WornHeadset } from '../headsets/worn.js';
import { Store } from '../shell/store.js';
import { settings } from '../storage/settings.js';
import { text } from '../text.js';
import { explain, WordedError } from '../ui/explain.js';
import { ClipKeeper } from './clip-keeper.js';
import type { Demo } from './demo.js';
import { LiveBuffer } from '../../headband/live-buffer.js';
import { type Facts, freshStatus } from './standing.js';

export interface WatchOptions {
  /** Without one, the watch was cut short by a reload, and waits for the user. */
  readonly device?: BluetoothDeviceLike;
  readonly clock: Clock;
  readonly source: BandSource;
  readonly demo?: Demo;
  /** A bought headset, whose virtual band is `device`. */
  readonly worn?: WornHeadset;
  /** Whether caregivers hear of it. */
  readonly isRelayed: boolean;
  /** It takes up a watch that was cut short. */
  readonly isResumed?: boolean;
}

export interface WatchState extends Facts {
  /** The latest seizure of the latest alarm. */
  readonly onset?: { readonly episode: number; readonly at: number };
  /** The alarm that can still be called false, and its place in the diary. */
  readonly retractable?: {
    readonly episode: number;
    readonly entryId: string;
    readonly at: number;
  };
  /** Why the last attempt to connect failed. */
  readonly problem?: string;
}

/** One band, real or virtual, joined to the diary and to the caregivers. */
export class Watch {
  readonly state: Store<WatchState>;
  readonly band?: Headband;
  readonly eeg = new LiveBuffer();
  private readonly clips = new ClipKeeper(this.eeg, (count) => this.channelLabels(count));
  private readonly undo: (() => void)[] = [];
  private isDiaryFailing = false;

  constructor(readonly options: WatchOptions) {
    const { device, clock, demo, isRelayed, isResumed } = options;
    const now = clock.unixSeconds();
    this.state = new Store<WatchState>({
      now,
      startedAt: now,
      heard: undefined,
      isConnected: false,
      isInterrupted: !device,
      hasRecordingEnded: false,
      trouble: undefined,
      isHushed: false,
    });
    if (device) this.band = this.connect(device);
    setRelayedBand(
      isRelayed ? { band: this.band, isDemo: demo !== undefined, isResumed } : undefined,
    );

    const timer = setInterval(() => {
      this.refresh();
    }, 1000);
    this.undo.push(
      () => {
        clearInterval(timer);
      },
      alertLine.follow(() => {
        this.refresh();
      }),
    );
  }

  /** For showing. Controls use `band.status`, so that a late heartbeat does not whisk them away. */
  get status(): BandStatus | undefined {
    return freshStatus(this.state.value);
  }

  channelLabels(count: number): string[] {
    const { demo, worn } = this.options;
    const known = demo?.channels ?? worn?.bridge.channelLabels ?? BAND_CHANNELS;
    return Array.from({ length: count }, (_, index) => known.at(index) ?? `EEG ${index + 1}`);
  }

  /** For when the band cannot be reached. It stops neither the band nor the caregivers' phones. */
  hush(): void {
    this.refresh({ isHushed: true });
  }

  close(): void {
    for (const undo of this.undo) undo();
    this.band?.close();
    this.options.demo?.stop();
    void this.options.worn?.bridge.close();
    this.saveClips(true);
  }

  private connect(device: BluetoothDeviceLike): Headband {
    const { clock, worn } = this.options;
    const band = new Headband(worn?.bridge.findDevice ?? device, {
      role: 'wearer',
      isBatteryUnknown: worn?.bridge.headset.reportsBattery === false,
      clock,
      storeEvent: (event) => this.storeEvent(event, device.id),
    });
    let isLive: boolean | undefined;
    this.undo.push(
      band.on('status', (status) => {
        this.takeStatus(status);
      }),
      band.on('live', (block) => {
        this.eeg.add(block, clock.unixSeconds());
      }),
      band.on('problem', (problem) => {
        this.refresh({ problem: explain(problem) });
      }),
      settings.follow(({ streamsEeg }) => {
        if (streamsEeg === isLive) return;
        this.eeg.interrupt();
        // If this fails so has the connection, and the next one asks again.
        band.setLive((isLive = streamsEeg)).catch(() => undefined);
      }),
    );
    return band;
  }

  private takeStatus(status: BandStatus | undefined): void {
    if (!status) {
      this.eeg.interrupt();
      this.refresh({ isConnected: false });
      return;
    }
    const at = this.options.clock.unixSeconds();
    const { episode, isSeizing, seizureSeconds } = status;
    this.refresh({
      heard: { status, at },
      isConnected: true,
      isHushed: false,
      problem: undefined,
      ...(isSeizing && { onset: { episode, at: at - seizureSeconds } }),
    });
  }

  /** Neither waits for the other. If either fails, the band keeps the event and offers it again. */
  private async storeEvent(event: BandEvent, bandId: string): Promise<void> {
    const { isRelayed, demo } = this.options;
    await Promise.all([
      isRelayed && relayEvent(event, demo !== undefined),
      this.record(event, bandId),
    ]);
  }

  private async record(event: BandEvent, bandId: string): Promise<void> {
    const entry = await recordEvent(event, bandId, this.options.source).catch((error: unknown) => {
      this.isDiaryFailing = true;
      throw new WordedError(text.wearer.diaryFailed(explain(error)));
    });
    this.isDiaryFailing = false;
    if (event.kind === 'false-alarm') this.refresh({ retractable: undefined });
    if (!entry) return;
    this.clips.follow(entry);
    const { episode } = event;
    if (event.kind === 'seizure' || event.kind === 'help') {
      this.refresh({ retractable: { episode, entryId: entry.id, at: entry.at } });
    }
    // An alarm that began out of range may be over, but for its sound, when it is first heard of.
    const seizure = entry.seizures.at(-1);
    const isUntimed = this.state.value.onset?.episode !== this.status?.episode;
    if (event.kind === 'seizure' && seizure && entry.isTimeKnown && isUntimed) {
      this.refresh({ onset: { episode, at: entry.at + seizure.afterSeconds } });
    }
  }

  private refresh(changes: Partial<WatchState> = {}): void {
    const { clock, demo, isRelayed } = this.options;
    const { alarm, sound, problem } = isRelayed ? alertLine.value : {};
    const isCutOff = problem !== undefined;
    this.state.update({
      ...changes,
      now: clock.unixSeconds(),
      hasRecordingEnded: demo?.hasEnded ?? false,
      isCareOpen: alarm ? phaseOf(alarm) !== 'over' : false,
      isUnheard: !isRelayed || !settings.value.alerts || isCutOff || sound === 'alarm',
      trouble: isCutOff ? 'alerts' : this.isDiaryFailing ? 'diary' : undefined,
    });
    this.saveClips();
  }

  private saveClips(isLast = false): void {
    const now = this.options.clock.unixSeconds();
    // A full disk shows as the diary's fault. Losing these nights is none of its own.
    if (!this.options.demo) this.clips.keep(now, isLast).catch(() => undefined);
    this.clips.save(now, isLast).catch(() => {
      this.isDiaryFailing = true;
    });
  }
}
