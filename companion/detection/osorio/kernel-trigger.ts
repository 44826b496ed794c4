import { fastPaperKernel } from '../kernels/fast.js';
import { Framer } from '../../signal/frames.js';
import type { Variant } from './kernel-methods.js';
import type { SpanLog, Trigger } from './trigger.js';

/** `ratio` or `sta-lta` on one channel, so that the consensus counts what those methods report. */
export class KernelTrigger implements Trigger {
  private readonly kernel = fastPaperKernel();
  private readonly framer = new Framer();
  private samples = 0;
  private wasDetecting = 0;

  constructor(
    private readonly log: SpanLog,
    private readonly variant: Variant,
  ) {
    this.kernel.configure(1, variant.kernelMethod);
  }

  get settled(): number {
    return this.samples - this.variant.onsetLagSamples;
  }

  knownAt(sample: number): number {
    const onset = this.log.spanAt(sample)?.onset ?? sample;
    return Math.max(onset + this.variant.onsetLagSamples, sample + this.variant.endLagSamples);
  }

  push(_increments: Float64Array, microvolts: Float64Array): void {
    const masks = new Uint8Array(microvolts.length);
    this.kernel.process(this.framer.frame([microvolts]), masks.length, masks);
    for (let i = 0; i < masks.length; i++) {
      const detecting = masks[i];
      this.samples++;
      if (detecting === this.wasDetecting) continue;
      this.wasDetecting = detecting;
      if (detecting) this.log.open(this.samples - this.variant.onsetLagSamples);
      else this.log.close(this.samples - this.variant.endLagSamples);
    }
  }
}
