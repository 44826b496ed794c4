import { searchLimits, type Triage } from '../../report/triage.js';
import { backgroundReason, urgentReasons } from '../../report/urgency.js';
import { isPortable, type ScreeningModel } from '../../screening/model.js';
import type { Screening } from '../../screening/screen.js';

export interface Outcome extends Screening, Pick<Triage, 'urgent' | 'watchedShare'> {
  /** What the model made of the background, whatever else was found. */
  readonly background: Pick<Screening, 'result' | 'score' | 'doubt'>;
}

const URGENT = { result: 'epilepsy-like', score: 1, doubt: null } as const;

/**
 * What `screen` says of a recording. Whoever reads only `result` or `score` must not miss a seizure,
 * so an urgent finding sets them. With a model of the first release's kind they stay its own.
 */
export function outcomeOf(triaged: Triage, model: ScreeningModel): Outcome {
  const { screening, urgent, watchedShare, warnings } = triaged;
  const { result, score, doubt } = screening;
  return {
    ...screening,
    ...(urgent.length > 0 && isPortable(model) && URGENT),
    reason: [...urgentReasons(triaged), backgroundReason(triaged), ...searchLimits(triaged)].join(
      ' ',
    ),
    grounds: undefined,
    background: { result, score, doubt },
    urgent,
    watchedShare,
    warnings: [...warnings],
  };
}
