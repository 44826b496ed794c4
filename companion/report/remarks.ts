// A reader's review as the annotations of an EDF+ file, and back.
import { byOnset } from '../labels/events.js';
import { REMARK_PREFIX } from '../labels/notes/meaning.js';
import type { Annotation } from '../recording/recording.js';
import { type Language, LANGUAGES } from '../support/language.js';
import type { Span } from '../support/spans.js';
import { READER_KINDS, type ReaderEvent, type ReaderReview, VERDICTS } from './reader.js';

interface Heads {
  /** In the order of `READER_KINDS`, and of `VERDICTS`. */
  readonly kinds: readonly string[];
  readonly verdicts: readonly string[];
  readonly reader: string;
  readonly readAt: string;
  readonly impression: string;
}

/** Files are read back by these words, so unlike other translations they must never change. */
const HEADS: Record<Language, Heads> = {
  en: {
    kinds: READER_KINDS,
    verdicts: VERDICTS,
    reader: 'read by ',
    readAt: 'read on ',
    impression: 'impression: ',
  },
  fr: {
    kinds: ['crise', 'pointes-ondes', 'élément pointu', 'artéfact', 'autre'],
    verdicts: ['confirmé', 'rejeté', 'marqué'],
    reader: 'lu par ',
    readAt: 'lu le ',
    impression: 'conclusion : ',
  },
  es: {
    kinds: ['crisis', 'punta-onda', 'grafoelemento agudo', 'artefacto', 'otro'],
    verdicts: ['confirmado', 'descartado', 'marcado'],
    reader: 'revisado por ',
    readAt: 'revisado el ',
    impression: 'conclusión: ',
  },
  pt: {
    kinds: ['crise', 'espícula-onda', 'transiente agudo', 'artefato', 'outro'],
    verdicts: ['confirmado', 'descartado', 'marcado'],
    reader: 'revisado por ',
    readAt: 'revisado em ',
    impression: 'conclusão: ',
  },
};

/** Every data record has room for the longest annotation, so a long text is written in pieces. */
const PIECE = /.{0,199}\S(?=\s|$)|.{1,200}/gsu;
/** Begins each piece but the first. */
const CONTINUED = '…';

export const isRemark = ({ text }: Annotation): boolean => text.startsWith(REMARK_PREFIX);

const headOf = (
  { kinds, verdicts }: Heads,
  { kind, verdict }: Pick<ReaderEvent, 'kind' | 'verdict'>,
): string => `${kinds[READER_KINDS.indexOf(kind)]}, ${verdicts[VERDICTS.indexOf(verdict)]}`;

export function remarksOf(review: ReaderReview, language: Language): Annotation[] {
  const { events, impression = '', reader = '', readAt } = review;
  const heads = HEADS[language];
  const remark = ({ onset, duration }: Span, text: string): Annotation[] =>
    (text.trim().match(PIECE) ?? []).map((piece, index) => ({
      onsetSeconds: onset,
      durationSeconds: duration,
      text: REMARK_PREFIX + (index > 0 ? CONTINUED : '') + piece,
    }));
  const day = readAt ? new Date(1000 * readAt).toISOString().replace('.000', '') : '';
  return [
    ...[
      [heads.reader, reader],
      [heads.readAt, day],
      [heads.impression, impression],
    ].flatMap(([head, value]) =>
      value.trim() ? remark({ onset: 0, duration: 0 }, head + value) : [],
    ),
    ...events
      .toSorted(byOnset)
      .flatMap((event) =>
        remark(event, headOf(heads, event) + (event.note ? `: ${event.note}` : '')),
      ),
  ];
}

/** The remarks within the recording, each joined from its pieces and without its prefix. */
function wholeRemarks(
  annotations: readonly Annotation[],
  seconds: number,
): (Span & { text: string })[] {
  const whole: (Span & { text: string })[] = [];
  for (const { onsetSeconds: onset, durationSeconds, text } of annotations.filter(isRemark)) {
    const [piece, last] = [text.slice(REMARK_PREFIX.length), whole.at(-1)];
    if (last?.onset === onset && piece.startsWith(CONTINUED))
      last.text += piece.slice(CONTINUED.length);
    else if (onset >= 0 && onset <= seconds)
      whole.push({ onset, duration: Math.min(durationSeconds, seconds - onset), text: piece });
  }
  return whole;
}

interface WrittenReview extends Required<Omit<ReaderReview, 'viewing'>> {
  readonly events: ReaderEvent[];
}

/** The review that was written into a file, in any language. Undefined if it holds none. */
export function reviewIn(
  annotations: readonly Annotation[],
  seconds: number,
): WrittenReview | undefined {
  const remarks = wholeRemarks(annotations, seconds);
  if (remarks.length === 0) return undefined;
  const valueOf = (key: 'reader' | 'readAt' | 'impression'): string =>
    LANGUAGES.map((language) => HEADS[language][key])
      .flatMap((head) =>
        remarks.flatMap(({ text }) => (text.startsWith(head) ? text.slice(head.length) : [])),
      )
      .at(0) ?? '';
  const judgements = READER_KINDS.flatMap((kind) => VERDICTS.map((verdict) => ({ kind, verdict })));
  const byHead = new Map(
    LANGUAGES.flatMap((language) => judgements.map((one) => [headOf(HEADS[language], one), one])),
  );
  const events = remarks.flatMap(({ text, ...span }) => {
    const [head, ...rest] = text.split(': ');
    const judgement = byHead.get(head);
    return judgement
      ? { ...judgement, ...span, ...(rest.length > 0 && { note: rest.join(': ') }) }
      : [];
  });
  const readAt = /^2\d{3}-/.test(valueOf('readAt')) ? Date.parse(valueOf('readAt')) / 1000 : NaN;
  return {
    events,
    impression: valueOf('impression'),
    reader: valueOf('reader'),
    readAt: readAt > 0 ? readAt : null,
  };
}
