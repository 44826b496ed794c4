// Every word of the hub's own pages.
import { english as alerts } from '../../alerts/wording.js';

const format = (unixSeconds: number, options: Intl.DateTimeFormatOptions): string =>
  new Date(unixSeconds * 1000).toLocaleString('en-GB', options);
const time = (at: number): string => format(at, { hour: '2-digit', minute: '2-digit' });
const day = (at: number): string => format(at, { weekday: 'long', day: 'numeric', month: 'long' });

/** Its spaces do not break. */
export function duration(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const parts =
    seconds < 120
      ? [`${Math.round(seconds)} s`]
      : [hours && `${hours} h`, minutes && `${minutes} min`];
  return parts.filter(Boolean).join(' ').replaceAll(' ', '\u00a0');
}

export const text = {
  language: 'en',
  /** Shown only in a translation. */
  translated: 'This translation was made by an AI model, and no clinician has reviewed it.',
  time,
  pages: { live: 'Now', home: 'Last night', examples: 'EEG', 'set-up': 'Set-up' },
  demo: 'This is a demo, and no real person is meant.',
  offline: 'This phone cannot reach the hub.',
  night: {
    title: (at: number): string => `The night of ${day(at)}`,
    kinds: alerts.titles as Partial<Record<string, string>>,
    alarms: (count: number): string =>
      ['There was no alarm.', 'There was one alarm.'].at(count) ?? `There were ${count} alarms.`,
    watched: (seconds: number, from: number, to: number): string =>
      `The band was watching for ${duration(seconds)}, between ${time(from)} and ${time(to)}.`,
    unwatched: 'The hub did not hear the band watching at any time.',
    gap: (seconds: number): string => `Not watched for ${duration(seconds)}`,
    causes: {
      'hub-off': 'The hub was off.',
      'no-signal': 'No electrode gave a usable signal.',
      'warming-up': 'The band was warming up.',
      'no-contact': 'The band was out of range, off or flat.',
      charging: 'The band was charging.',
      electrodes: 'The electrodes had lost contact.',
    } as Partial<Record<string, string>>,
    otherCause: 'The band had a fault.',
    lasted: (seconds: number): string => `It had lasted ${duration(seconds)}.`,
    by: (name: string): string => `This was ${name}.`,
    limit:
      'The band misses some seizures, so a night with no alarm may not have been free of them.',
  },
  examples: {
    missedTitle: 'A seizure that the band missed',
    missedLead: (minutes: number): string =>
      `The hub holds the last ${minutes} minutes of EEG. Save the part with the seizure, so that the alarm can learn it.`,
    minutes: 'How many minutes ago did it begin?',
    seconds: 'About how many seconds did it last?',
    save: 'Save its EEG',
    failed: 'Nothing was saved. The hub has no EEG of that time, or its disk is full.',
    savedTitle: 'Saved EEG',
    savedLead:
      'Download these on the wearer’s phone, and add them on the app’s page “Teach the alarm”.',
    none: 'Nothing has been saved yet. The EEG of each alarm will appear here.',
    alarm: (at: number): string => `Alarm on ${day(at)} at ${time(at)}`,
    missed: (at: number): string => `Missed seizure on ${day(at)} at ${time(at)}`,
  },
  band: {
    title: '1. The band',
    found: (percent: number | null): string =>
      percent === null
        ? 'The hub hears the band.'
        : `The hub hears the band. Its battery is at ${percent}%.`,
    missing:
      'The hub does not hear the band. Switch it on, bring it near, and close Vigil on the wearer’s phone.',
    reason: (reason: string): string => `The last attempt ended with this message: ${reason}.`,
    passkey: 'If the band is new to this hub, type its six-digit passkey',
    pair: 'Pair',
    pairing: 'The hub is pairing. This can take a minute.',
  },
  phones: {
    title: '2. Each caregiver’s phone',
    lead: 'Scan these with the phone’s camera. Whoever has them can see and answer alarms.',
    places: {
      home: 'At home, even with no internet',
      main: 'Anywhere, over the internet',
      second: 'The second circle, rung when nobody answers',
      fallback: 'The spare way, used when another fails',
    },
    page: 'Open the caregiver’s page',
    pageLimit: 'The page rings only while it is open and the screen is on.',
    android: 'Subscribe in the ntfy app on Android',
    androidAdvice:
      'The app also rings on a locked phone. In it, turn on “Instant delivery” and “Keep alerting for highest priority”.',
    iphone: (server: string, topic: string): string =>
      `In the ntfy app on an iPhone, add the topic ${topic} on the server ${server}.`,
  },
  test: {
    title: '3. Ring each phone',
    lead: 'Leave the phone as it will be at night, send a test, and press “I heard it” on the phone.',
    name: 'Whose phone?',
    send: 'Send a test',
    none: (server: string): string => `No phone has answered a test through ${server} yet.`,
    heard: (name: string | null, server: string, at: number): string =>
      `${name ?? 'A caregiver'} heard a test through ${server} on ${day(at)} at ${time(at)}.`,
    failing: (problem: string): string =>
      `Alerts are not getting through. Check the hub’s connection and the server’s address. (Detail: ${problem})`,
  },
  siren: {
    title: '4. The hub’s siren',
    lead: 'Check that it can be heard where the caregivers sleep.',
    sound: 'Sound it for six seconds',
    off: 'The siren is switched off.',
    failing: (problem: string): string => `Check the loudspeaker: ${problem}.`,
  },
};

export type HomeText = typeof text;
