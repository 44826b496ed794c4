import { describe, expect, it } from 'vitest';
import { tallied } from '../../../companion/app/night/tally.js';
import { nightPage } from '../../../companion/hub/home/night-page.js';
import { addAlert, addSample, parseNights, summarise } from '../../../companion/hub/home/nights.js';
import { text } from '../../../companion/hub/home/text.js';
import { WATCHING } from '../alerts/samples.js';

/** On the local clock, counting hours from midnight on 14 January 2026. */
const at = (hours: number) => new Date(2026, 0, 14, 0, 0, hours * 3600).getTime() / 1000;
const LOOSE = { state: 'fault', faults: ['electrodes'] };

function record(...stretches: [from: number, to: number, status?: object][]) {
  const nights = parseNights(undefined);
  for (const [from, to, changes] of stretches) {
    const status = changes && { ...WATCHING, ...changes };
    for (let now = at(from); now <= at(to); now += 5) addSample(nights, status, now);
  }
  return nights;
}

const words = (nights, hours: number) =>
  nightPage(summarise(nights, at(hours)), text)
    .text.replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

describe("last night's summary", () => {
  it('takes no time without a usable channel for watched, on the hub or in the app', () => {
    const blind = { channels: [{ isUsable: false, conditions: ['railed'] }] };
    const nights = record([22, 23, {}], [23, 23.5, blind], [23.5, 24, {}]);
    expect(words(nights, 30)).toMatch(/watching for 1 h 30 min.*30 min 23:00 No electrode gave/);
    const tally = { startedAt: 0, endedAt: 0, watchedSeconds: 0 };
    expect(tallied(tally, WATCHING, 1).watchedSeconds).toBe(1);
    expect(tallied(tally, { ...WATCHING, ...blind }, 1).watchedSeconds).toBe(0);
  });

  it('counts only the time watched, and names each gap, the hub being off among them', () => {
    const nights = record(
      [20, 22, { state: 'charging' }],
      [22, 25, {}],
      [25, 25.5, LOOSE],
      [25.5, 27, { state: 'fault', faults: ['battery'] }],
      [28, 29, {}],
      [29, 29.25],
      [29.25, 31, {}],
      [31, 32],
    );
    addAlert(nights, { id: 'a', kind: 'alarm', at: at(26) }, at(26));
    addAlert(nights, { id: 'b', kind: 'coming', at: at(26) + 60, caregiverName: 'Ana' }, at(26));
    addAlert(nights, { id: 'c', kind: 'ended', at: at(26) + 120, seconds: 95 }, at(26));
    expect(words(parseNights(JSON.stringify(nights)), 32)).toMatch(
      new RegExp(
        [
          'Wednesday,? 14 January There was one alarm',
          'watching for 7 h 15 min, between 22:00 and 07:00',
          'Not watched for 30 min 01:00 The electrodes',
          'Seizure alarm 02:00',
          'Someone is coming 02:01 This was Ana',
          'lasted 95 s',
          'Not watched for 1 h 03:00 The hub was off',
          'Not watched for 15 min 05:00 The band was out of range',
        ].join('.*'),
      ),
    );
  });

  it('never calls a night that nobody watched a quiet one', () => {
    const said = words(record([22, 31]), 32);
    expect(said).toContain('did not hear the band watching');
    expect(said).not.toContain('There was no alarm');
  });

  it('keeps a week, newest first, and loses no alarm between two nights', () => {
    const days = Array.from({ length: 10 }, (_, day) => 24 * day);
    const nights = record(...days.map((hours) => [hours + 22, hours + 23, {}] as never));
    for (const hours of [233.99, 234]) addAlert(nights, { id: '', kind: 'help', at: at(hours) }, 0);
    const all = summarise(nights, at(247));
    expect(all.map(({ watchedSeconds }) => watchedSeconds)).toEqual(Array(7).fill(3600));
    expect(all.map(({ notes }) => notes.length)).toEqual([1, 1, 0, 0, 0, 0, 0]);
    expect(nights.spans.length).toBeLessThan(10);
  });

  it('counts no minute twice when the clock is set back', () => {
    const [night] = summarise(record([22, 24, {}], [23, 25, {}]), at(25));
    expect(night.watchedSeconds).toBe(3 * 3600);
  });

  it("shows a caregiver's name as text, never as markup", () => {
    const nights = record([22, 23, {}]);
    addAlert(nights, { id: '', kind: 'coming', at: at(22), caregiverName: '<b>Ana & Bo' }, 0);
    expect(nightPage(summarise(nights, at(23)), text).text).toContain('&#60;b&#62;Ana &#38; Bo');
  });
});
