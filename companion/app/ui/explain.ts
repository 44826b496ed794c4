// The layers below the app, and the browser, give their errors in English.
import { asError, reasonOf, type VigilErrorCode } from '../../support/errors.js';
import { text } from '../text.js';

type Advice = Exclude<keyof typeof text.errors, 'detail'>;

const BY_CODE: Partial<Record<string, Advice>> = {
  'unreadable-file': 'unreadable',
  'empty-file': 'cutShort',
  'truncated-file': 'cutShort',
  'unknown-format': 'foreign',
  'invalid-header': 'damaged',
  'invalid-samples': 'damaged',
  'no-waveform': 'noTraces',
  'over-limit': 'overLimit',
  'missing-channel': 'noChannels',
  'invalid-labels': 'badEvents',
  'not-enough-data': 'tooLittle',
  'invalid-option': 'badInput',
  'headband-unreachable': 'bandAway',
  'headband-refused': 'bandRefused',
  'malformed-packet': 'bandRefused',
  'server-unreachable': 'server',
  'server-refused': 'server',
} satisfies Partial<Record<VigilErrorCode, Advice>>;

/** The browser's own. */
const BY_NAME: Partial<Record<string, Advice>> = {
  NotReadableError: 'unreadable',
  QuotaExceededError: 'full',
  NotAllowedError: 'forbidden',
  SecurityError: 'forbidden',
};

/** One whose message is in the page's language already. */
export class WordedError extends Error {}

export const withDetail = (advice: string, english: string): string =>
  `${advice} ${text.errors.detail(english)}`;

/** What is wrong and what to do, to follow a colon. `detail` stands in for the error's message. */
export function explain(thrown: unknown, detail = reasonOf(thrown)): string {
  if (thrown instanceof WordedError) return thrown.message;
  const { code, name }: Error & { code?: unknown } = asError(thrown);
  return withDetail(text.errors[BY_CODE[String(code)] ?? BY_NAME[name] ?? 'unexpected'], detail);
}

export const capitalised = (words: string): string =>
  words.charAt(0).toUpperCase() + words.slice(1);
