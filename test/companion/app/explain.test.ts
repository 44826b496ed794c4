import { expect, it } from 'vitest';
import { unreachable } from '../../../companion/alerts/transport.js';
import { text } from '../../../companion/app/text.js';
import { explain, WordedError } from '../../../companion/app/ui/explain.js';
import { VigilError } from '../../../companion/support/errors.js';

it.each([
  ['bandAway', new VigilError('headband-unreachable', 'GATT failed')],
  ['server', unreachable({ server: 'https://hub.test' }, new TypeError('Failed to fetch'))],
  ['full', new DOMException('no room', 'QuotaExceededError')],
  ['unexpected', new TypeError('x is undefined')],
])('leads with the advice "%s", and keeps the English as a detail', (advice, error) => {
  expect(explain(error)).toBe(`${text.errors[advice]} (Detail: ${error.message})`);
});

it("adds nothing to the app's own words", () => {
  expect(explain(new WordedError(text.common.otherTab))).toBe(text.common.otherTab);
});
