import { VigilError } from '../errors.js';
import { type Clock, systemClock } from '../headband/clock.js';
import type { Destination } from './destination.js';
import { Listeners } from './listeners.js';
import {
  type Alarm,
  isPause,
  type Message,
  MESSAGE_VERSION,
  type RelayStatus,
  type Reply,
  tidyName,
} from './messages.js';
import { mqttCaregiverLink } from './mqtt.js';
import { ntfyCaregiverLink } from './ntfy.js';
import { every } from './timing.js';
import type { CaregiverLink, CaregiverLinkOptions, Heard } from './transport.js';

/** So long without the server, or without a first word from the relay, is a fault. */
const PATIENCE_SECONDS = 60;
const MOST_MESSAGES_KEPT = 100;

export interface CaregiverOptions {
  readonly destination: Destination;
  /** Sent with "I'm coming". There is none by default. */
  readonly name?: string;
  readonly clock?: Clock;
}

/** Only `well` deserves a calm screen. */
export type Situation =
  | 'connecting'
  | 'well'
  /** The band is warming up, or has been out of contact for under a minute. */
  | 'unsure'
  | 'alarm'
  /** The alarm has an answer, and the band still sounds or still sees the seizure. */
  | 'answered'
  | 'test'
  | 'fault'
  | 'paused'
  | 'stopped'
  /** The relay has not been heard from. */
  | 'silent'
  /** This device cannot reach the server. */
  | 'offline';

/** One state drives both the screen and the sound. */
export interface CaregiverView {
  readonly situation: Situation;
  readonly sound: 'none' | 'alarm' | 'fault';
  /** The relay's last word, which may be old. */
  readonly status: RelayStatus | null;
  readonly ageSeconds: number | null;
  readonly alarm: Alarm | null;
  readonly wearerName: string | null;
  /** Each once, newest first. `describeMessage` puts one into words. */
  readonly messages: readonly Message[];
}

export interface CaregiverNews {
  /** On any news, and every second, since the age changes. */
  change: CaregiverView;
  problem: Error;
}

const FAULTY: readonly Situation[] = ['fault', 'silent', 'offline'];

/** The caregiver's end. It can answer an alarm, but can neither raise, mute nor retract one. */
export class Caregiver {
  private readonly clock: Clock;
  private readonly closing = new AbortController();
  private readonly listeners = new Listeners<CaregiverNews>();
  private readonly link: CaregiverLink;
  private readonly ownAnswers = new Set<string>();
  private messages: Heard[] = [];
  private latest?: Heard;
  private isConnected = false;
  private connectionChangedAt: number;
  private hushedTrouble?: string;

  /** Connects at once, and for ever. */
  constructor(private readonly options: CaregiverOptions) {
    const { destination, clock = systemClock } = options;
    const { signal } = this.closing;
    this.clock = clock;
    this.connectionChangedAt = clock.unixSeconds();
    const linkOptions: CaregiverLinkOptions = {
      destination,
      clock,
      signal,
      onProblem: (problem) => {
        this.listeners.report(problem);
      },
      onConnection: (isUp) => {
        if (isUp !== this.isConnected) this.connectionChangedAt = clock.unixSeconds();
        this.isConnected = isUp;
        this.announce();
      },
      onHeard: (batch) => {
        for (const heard of batch) this.take(heard);
        this.announce();
      },
    };
    this.link = (destination.kind === 'ntfy' ? ntfyCaregiverLink : mqttCaregiverLink)(linkOptions);
    every(clock, 1, signal, () => {
      this.announce();
    });
  }

  get view(): CaregiverView {
    const status = this.latest?.message.status ?? null;
    const situation = this.situation();
    const isFaulty = FAULTY.includes(situation) && this.hushedTrouble !== this.trouble();
    return {
      situation,
      sound: situation === 'alarm' || situation === 'test' ? 'alarm' : isFaulty ? 'fault' : 'none',
      status,
      ageSeconds: this.ageSeconds(),
      alarm: this.alarm(),
      wearerName: this.latest?.message.wearerName ?? null,
      messages: this.messages.map(({ message }) => message),
    };
  }

  /** Returns a way to stop listening. */
  on<Name extends keyof CaregiverNews>(
    name: Name,
    listener: (news: CaregiverNews[Name]) => void,
  ): () => void {
    return this.listeners.add(name, listener);
  }

  /** "I'm coming". If it rejects, the server did not take it, and the alarm rings on. */
  sayComing(): Promise<void> {
    return this.reply('coming', this.alarm()?.id);
  }

  confirmTest(): Promise<void> {
    return this.reply('heard', this.latest?.message.status.testId);
  }

  /** Stops the fault tone on this device, until the trouble changes. It never stops an alarm. */
  hush(): void {
    this.hushedTrouble = this.trouble();
    this.announce();
  }

  close(): void {
    this.closing.abort();
  }

  private async reply(kind: Reply['kind'], to: string | null | undefined): Promise<void> {
    if (!to) throw new VigilError('invalid-option', 'there is nothing to answer');
    const name = tidyName(this.options.name);
    await this.link.reply({ version: MESSAGE_VERSION, kind, to, name });
    this.ownAnswers.add(to);
    this.announce();
  }

  private take(heard: Heard): void {
    const { latest } = this;
    const { message, heardAt } = heard;
    // ntfy's times are whole seconds, so ties are common.
    const winsTie = message.kind === 'silent' || message.sentAt >= (latest?.message.sentAt ?? 0);
    const isNewer = !latest || heardAt > latest.heardAt || (heardAt === latest.heardAt && winsTie);
    if (isNewer) {
      // A will was written on connecting, so the status already in hand is the fresher.
      const isStale = message.kind === 'silent' && latest && latest.message.sentAt > message.sentAt;
      this.latest = isStale ? { heardAt, message: { ...latest.message, kind: 'silent' } } : heard;
    }
    if (message.kind === 'status' || message.repeat) return;
    if (this.messages.some((known) => known.message.id === message.id)) return;
    this.messages = [heard, ...this.messages]
      .sort((one, other) => other.heardAt - one.heardAt)
      .slice(0, MOST_MESSAGES_KEPT);
  }

  private ageSeconds(): number | null {
    if (!this.latest) return null;
    const { message, heardAt } = this.latest;
    const aliveAt = message.kind === 'silent' ? Math.min(message.sentAt, heardAt) : heardAt;
    return Math.max(0, this.clock.unixSeconds() - aliveAt);
  }

  private alarm(): Alarm | null {
    const alarm = this.latest?.message.status.alarm ?? null;
    if (!alarm || alarm.answer || !this.ownAnswers.has(alarm.id)) return alarm;
    return { ...alarm, answer: { kind: 'coming', name: tidyName(this.options.name) } };
  }

  private situation(): Situation {
    const alarm = this.alarm();
    if (alarm && !alarm.answer) return 'alarm';
    const isOverdue = this.clock.unixSeconds() - this.connectionChangedAt >= PATIENCE_SECONDS;
    if (!this.isConnected) return isOverdue ? 'offline' : 'connecting';
    if (!this.latest) return isOverdue ? 'silent' : 'connecting';

    const { kind, status, silenceSeconds } = this.latest.message;
    if (kind === 'stopped') return 'stopped';
    if (kind === 'silent' || (this.ageSeconds() ?? 0) > silenceSeconds) return 'silent';
    if (status.testId && !this.ownAnswers.has(status.testId)) return 'test';
    if (!status.gaps.every(isPause)) return 'fault';
    if (['alarm', 'prolonged', 'help', 'acknowledged'].includes(status.band ?? '')) {
      return alarm ? 'answered' : 'unsure';
    }
    if (status.gaps.length > 0) return 'paused';
    return status.band === 'watching' ? 'well' : 'unsure';
  }

  private trouble(): string {
    return `${this.situation()} ${this.latest?.message.status.gaps.join() ?? ''}`;
  }

  private announce(): void {
    if (this.closing.signal.aborted) return;
    if (this.hushedTrouble !== this.trouble()) this.hushedTrouble = undefined;
    this.listeners.emit('change', this.view);
  }
}
