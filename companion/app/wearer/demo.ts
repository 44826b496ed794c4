import { SAMPLE_RATE_HZ } from '../../../firmware/kernels/signal/units.js';
import { fitChannels } from '../../simulator/fit-channels.js';
import { bandDerivations, VirtualHeadband } from '../../simulator/virtual-headband.js';
import { type BluetoothDeviceLike, requestHeadband } from '../../headband/web-bluetooth.js';
import { streamChannels } from '../../recording/channel-stream.js';
import { BAND_CHANNELS, type Derivation } from '../../recording/montage.js';
import { openRecording } from '../../recording/open.js';
import type { Recording } from '../../recording/recording.js';
import { syntheticRecording } from '../../simulator/synthetic/recording.js';
import { demoScript } from '../../simulator/synthetic/script.js';
import type { Clock } from '../../support/clock.js';
import { Store } from '../shell/store.js';
import { explain } from '../ui/explain.js';

const STEP_SECONDS = 0.5;
/** Some signal is always queued, or the electrodes would come off between blocks. */
const IN_HAND_SECONDS = 1;
const LONGEST_GAP_SECONDS = 30;

export interface DemoControls {
  readonly speed: number;
  readonly areLeadsOff: boolean;
  readonly isOutOfRange: boolean;
  /** Why it stopped short. */
  readonly failure?: string;
}

/** The real firmware on a virtual band, with a recording for a head. */
export class Demo {
  readonly controls = new Store<DemoControls>({
    speed: 1,
    areLeadsOff: false,
    isOutOfRange: false,
  });
  readonly clock: Clock;
  readonly channels: string[];
  hasEnded = false;
  private readonly stopping = new AbortController();
  /** The recording's time, less the band's. */
  private offsetSeconds = 0;

  static async prepare(file: File | undefined): Promise<Demo> {
    const recording = file ? await openRecording(file) : syntheticRecording(demoScript);
    const { derivations, notes } = bandDerivations(recording);
    // A new seed gives new event ids, so that no two demos share a diary entry.
    const band = new VirtualHeadband({ seed: crypto.getRandomValues(new Uint32Array(1))[0] });
    const device = await requestHeadband(band.bluetooth);
    if (derivations.length !== BAND_CHANNELS.length) {
      await fitChannels(band, derivations.length);
    }
    return new Demo(band, device, recording, derivations, [...recording.warnings, ...notes]);
  }

  private constructor(
    private readonly band: VirtualHeadband,
    readonly device: BluetoothDeviceLike,
    readonly recording: Recording,
    private readonly derivations: Derivation[],
    readonly notes: readonly string[],
  ) {
    this.clock = band.clock;
    this.channels = derivations.map(({ label }) => label);
    this.controls.follow(({ areLeadsOff, isOutOfRange }) => {
      band.faults.leadsOff = areLeadsOff ? 0xff : 0;
      band.faults.outOfRange = isOutOfRange;
    });
  }

  get playedSeconds(): number {
    const { seconds } = this.recording;
    return Math.max(0, Math.min(this.band.seconds + this.offsetSeconds, seconds));
  }

  start(): void {
    const fail = (error: unknown): void => {
      this.hasEnded = true;
      this.controls.update({ failure: explain(error) });
    };
    // The band runs on after the recording, so that an alarm can still be answered.
    this.play()
      .catch(fail)
      .then(() => this.runUntil(Infinity))
      .catch(fail);
  }

  stop(): void {
    this.stopping.abort();
  }

  private async play(): Promise<void> {
    const { band } = this;
    let fedUntilSeconds = band.seconds;
    this.offsetSeconds = -band.seconds;
    for await (const block of streamChannels(this.recording, this.derivations, SAMPLE_RATE_HZ)) {
      if (this.stopping.signal.aborted) return;
      if (block.startsSegment) {
        const gapSeconds = block.startSeconds - (fedUntilSeconds + this.offsetSeconds);
        await this.runUntil(fedUntilSeconds + Math.min(gapSeconds, LONGEST_GAP_SECONDS));
        fedUntilSeconds = band.seconds;
        this.offsetSeconds = block.startSeconds - band.seconds;
      }
      band.feed(block.microvolts);
      fedUntilSeconds += block.microvolts[0].length / SAMPLE_RATE_HZ;
      await this.runUntil(fedUntilSeconds - IN_HAND_SECONDS);
    }
    await this.runUntil(fedUntilSeconds);
    this.hasEnded = true;
    this.controls.update({ speed: 1 });
  }

  /** In short steps, so that a change of speed takes effect at once. */
  private async runUntil(seconds: number): Promise<void> {
    const { signal } = this.stopping;
    while (seconds - this.band.seconds > 1e-6 && !signal.aborted) {
      const step = Math.min(STEP_SECONDS, seconds - this.band.seconds);
      await this.band.run(step, { speed: this.controls.value.speed, signal });
    }
  }
}
