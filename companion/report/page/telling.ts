// The report's sentences as plain text, for the app to show beside the traces.
import type { Language } from '../../support/language.js';
import type { Span } from '../../support/spans.js';
import type { ReviewEvent } from '../events.js';
import { reportTextIn } from '../languages.js';
import type { Report } from '../report.js';
import { type Warnings, wordWarnings } from '../warnings.js';
import { backgroundBasis, backgroundRows } from './background.js';
import { accountOf } from './event.js';
import { allLimits } from './limits.js';
import { settingSaid } from './view.js';

export interface Telling {
  readonly accountOf: (event: ReviewEvent) => string;
  readonly settingOf: (finding: Span) => string | undefined;
  readonly background: {
    readonly title: string;
    readonly basis: string;
    readonly rows: readonly (readonly [name: string, account: string])[];
  };
  readonly limits: Warnings;
}

export async function tell(report: Report, language: Language): Promise<Telling> {
  const text = await reportTextIn(language);
  const view = { ...report, text };
  const limits = [allLimits(view), wordWarnings(report.methodWarnings, text)];
  return {
    accountOf: (event) => accountOf(view, event),
    settingOf: (finding) => settingSaid(view, finding),
    background: {
      title: text.background.title,
      basis: backgroundBasis(view),
      rows: backgroundRows(view).map(({ name, account }) => [text.background.rows[name], account]),
    },
    limits: {
      worded: limits.flatMap(({ worded }) => worded),
      english: limits.flatMap(({ english }) => english),
    },
  };
}
