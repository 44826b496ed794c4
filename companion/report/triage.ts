// Which recordings to read first: for `vigil screen`, and for the app's list.
import type { DetectionResult } from '../detection/detect.js';
import { notedSeizures } from '../labels/notes/seizures.js';
import { periodsOf, settingOf } from '../reading/periods.js';
import { aroundSeizures } from '../reading/read.js';
import { findSpikeWave, type SpikeWaveBurst } from '../reading/spike-wave/find.js';
import { watchProgress } from '../recording/progress.js';
import type { Recording } from '../recording/recording.js';
import { isPortable } from '../screening/model.js';
import type { Screening, ScreenOptions } from '../screening/screen.js';
import type { VigilError } from '../support/errors.js';
import type { Span } from '../support/spans.js';
import { type Mark, rankEvents, type ReviewEvent, seizuresOf } from './events.js';
import { readMarks } from './marks.js';
import { alarmOpinion, backgroundOf, refusalOf } from './opinions.js';
import { triageText } from './triage-text.js';
import { URGENT_KINDS, type UrgentFinding } from './urgency.js';
import { ENOUGH_WATCHED_SHARE, watchedShare } from './watched.js';

export interface Triage {
  /** Of the background alone. */
  readonly screening: Screening;
  /** What kept the background from being read, such as a channel that is not in volts. */
  readonly fault?: VigilError;
  /** In the order of their kinds, and then of time. */
  readonly urgent: readonly UrgentFinding[];
  /** The alarms and the notes of a seizure, joined where they are one event. */
  readonly events: readonly ReviewEvent[];
  /** How much of it the alarm could watch. Null if it was not asked to. */
  readonly watchedShare: number | null;
  readonly marks: readonly Mark[];
  readonly warnings: readonly string[];
  /** Those of `warnings` that the alarm alone gave. */
  readonly alarmWarnings: readonly string[];
}

export interface TriageOptions extends ScreenOptions {
  /** Do not search the EEG for seizures and spike-wave, which takes most of the time. */
  readonly backgroundOnly?: boolean;
  /** The alarm's findings, where another thread is working them out. */
  readonly alarmElsewhere?: Promise<DetectionResult>;
}

/** A seizure is an artifact to a model of the background, so it is looked for apart. */
export async function triage(recording: Recording, options: TriageOptions = {}): Promise<Triage> {
  const {
    backgroundOnly = false,
    alarmElsewhere,
    onProgress,
    signal,
    model,
    rule,
    ageYears,
  } = options;
  const pass = (index: number): Recording =>
    watchProgress(recording, (share) => {
      signal?.throwIfAborted();
      onProgress?.('Screening', backgroundOnly ? share : (index + share) / 3);
    });
  const { marks, warnings } = await readMarks(recording, { fullNotes: true });
  // The other models were fitted, and give their results, on whole recordings.
  const leavesOutSeizures = !model || isPortable(model);
  const judge = (alarm?: DetectionResult): ReturnType<typeof backgroundOf> => {
    const seizures = leavesOutSeizures ? seizuresOf(alarm, marks) : [];
    return backgroundOf(pass(2), { model, rule, ageYears, leftOut: aroundSeizures(seizures) });
  };

  const bursts = backgroundOnly ? undefined : await burstsOf(pass(0));
  // Most recordings raise no alarm, so the wait for one is put to use.
  const meanwhile = alarmElsewhere && (await judge());
  const alarm = backgroundOnly ? undefined : await (alarmElsewhere ?? alarmOpinion(pass(1)));
  const isOutdated = leavesOutSeizures && !!alarm?.events.length;
  const { screening, fault } = meanwhile && !isOutdated ? meanwhile : await judge(alarm);
  const periods = periodsOf(marks, recording.seconds);
  const spans: Record<UrgentFinding['kind'], readonly Span[]> = {
    alarm: alarm?.events ?? [],
    'seizure-note': notedSeizures(marks),
    'spike-wave': bursts?.found ?? [],
  };
  const others = new Set(
    [recording, { warnings }, screening, bursts].flatMap((source) => source?.warnings ?? []),
  );
  const alarmWarnings = alarm?.warnings.filter((warning) => !others.has(warning)) ?? [];
  return {
    screening,
    fault,
    urgent: URGENT_KINDS.flatMap((kind) =>
      spans[kind].map(({ onset, duration }) => {
        const during =
          kind === 'seizure-note' ? undefined : settingOf({ onset, duration }, periods);
        return { kind, onset, duration, ...(during && { during }) };
      }),
    ),
    events: rankEvents({ alarm }, marks),
    watchedShare: alarm ? watchedShare(alarm) : null,
    marks,
    warnings: [...others, ...alarmWarnings],
    alarmWarnings,
  };
}

async function burstsOf(
  recording: Recording,
): Promise<{ found: SpikeWaveBurst[]; warnings: string[] }> {
  try {
    return { found: await findSpikeWave(recording), warnings: [] };
  } catch (error) {
    return { found: [], warnings: [triageText.noBurstSearch(refusalOf(error, recording))] };
  }
}

/** A sentence if the lack of an alarm would mislead. */
export function searchLimits({ watchedShare }: Pick<Triage, 'watchedShare'>): string[] {
  if (watchedShare === null) return [triageText.notSearched];
  return watchedShare < ENOUGH_WATCHED_SHARE ? [triageText.partlyWatched(watchedShare)] : [];
}
