/** A stretch of a recording. Both fields are in seconds, `onset` from the recording's start. */
export interface SeizureEvent {
  readonly onset: number;
  readonly duration: number;
}

export interface DetectedEvent extends SeizureEvent {
  /** When the band would sound, in seconds, using no later sample. `onset` may be earlier. */
  readonly alarmAt: number;
}

/** What a label file says about one recording. Each list is in order of time. */
export interface Labels {
  readonly seizures: SeizureEvent[];
  /** Events that the wearer rejected. Scoring treats them as background. */
  readonly falseAlarms: SeizureEvent[];
  /** The recording's length, if the file gives it. */
  readonly seconds?: number;
  /** When the alarms sounded, in seconds. Absent if the file has seizures but does not say. */
  readonly alarmTimes?: number[];
  /** A length that may be off by many seconds. It serves only where no other is known. */
  readonly roughSeconds?: number;
  /** What was passed over or assumed in reading them. */
  readonly warnings?: string[];
}

export interface LabelOptions {
  /** Pass over events of a type that is unknown, unless its name speaks of a seizure. */
  readonly skipOtherTypes?: boolean;
}

/** Tools round times differently, some to whole seconds. Times this close do not disagree. */
export const ROUNDING_SECONDS = 1;

/** What an event's type or an annotation's text means as a label, if it is one. */
export function eventKindOf(text: string): 'seizure' | 'background' | 'falseAlarm' | undefined {
  const type = text.trim();
  // The rest of a name is the seizure's type, unless it denies the seizure.
  if (/^sz[_-](free|no|none|not|neg(ative)?|false)($|[_-])/i.test(type)) return undefined;
  // The last are TUSZ's names for the types.
  if (/^(sz(\d*|[_-][\w-]*)|seiz(ure)?|(fn|gn|sp|cp|ab|tn|cn|tc|at|my)sz)$/i.test(type))
    return 'seizure';
  if (/^(bckg|background)$/i.test(type)) return 'background';
  return /^false[ _-]?alarm$/i.test(type) ? 'falseAlarm' : undefined;
}

export const byOnset = (a: SeizureEvent, b: SeizureEvent): number => a.onset - b.onset;

/** Why an event cannot lie in a recording of this length, or undefined if it can. */
export function impossibility(
  { onset, duration, alarmAt }: SeizureEvent & { readonly alarmAt?: number },
  recordingSeconds = Infinity,
): string | undefined {
  const latest = recordingSeconds + ROUNDING_SECONDS;
  const afterTheEnd = `after the recording's end at ${recordingSeconds} s`;
  if (onset < 0) return `onset ${onset} is negative`;
  if (duration < 0) return `duration ${duration} is negative`;
  if (onset + duration > latest)
    return `onset ${onset} plus duration ${duration} is ${afterTheEnd}`;
  if (alarmAt === undefined) return undefined;
  if (alarmAt > latest) return `alarmAt ${alarmAt} is ${afterTheEnd}`;
  if (alarmAt < Math.max(0, onset - ROUNDING_SECONDS)) {
    return `alarmAt ${alarmAt} is before onset ${onset}; both count from the recording's start`;
  }
  return undefined;
}
