import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { Bench } from '../support/band.js';
import { HubProcess } from '../support/hub.js';
import { type NtfyOptions, NtfyStandIn } from '../support/ntfy.js';

export const TOPIC = 'a-topic-that-is-long-enough';

export async function startNtfy(options?: NtfyOptions) {
  const ntfy = await NtfyStandIn.start(options);
  onTestFinished(() => ntfy.close());
  return ntfy;
}

export function startHub(...args: ConstructorParameters<typeof HubProcess>) {
  const hub = new HubProcess(...args);
  onTestFinished(async () => void (await hub.kill()));
  return hub;
}

export const titles = (ntfy: NtfyStandIn, topic = TOPIC) =>
  ntfy.shown(topic).map(({ title }) => title);

export const loggedEvents = (folder: string) =>
  readFileSync(join(folder, 'events.jsonl'), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A worn band that has learned its background, and has met no hub yet. */
export class Bedside extends Bench {
  static async warm() {
    const bedside = new Bedside();
    await bedside.run(60);
    return bedside;
  }

  /** Keeps the band going, slowly enough for a hub in real time to keep up. */
  async liveUntil(holds: () => unknown) {
    for (const limit = Date.now() + 60_000; !holds(); await setTimeout(25)) {
      if (Date.now() > limit) throw new Error(`never true: ${holds}`);
      await this.run(0.5);
    }
  }

  async seizeUntilRinging() {
    this.head = 'seizing';
    await this.until(() => this.band.outputs.toneHertz > 2000);
  }
}

export const isInContact = (hub: HubProcess) =>
  hub.news.findLast(({ type }) => type === 'status')?.state;
