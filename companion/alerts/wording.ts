// Every word that a caregiver reads in an alert. To translate, supply another `Wording`.
import { type AlertKind, type Gap, isCause, type Message } from './messages.js';

/** The parts of a message, already put into words. */
export interface Facts {
  /** Such as "at 03:12 UTC". */
  readonly when: string;
  readonly duration: string;
  readonly gaps: string;
  readonly caregiverName: string | undefined;
}

export interface Wording {
  readonly titles: Record<AlertKind, string>;
  readonly texts: Record<AlertKind, (facts: Facts) => string>;
  readonly gaps: Record<Gap, string> & { readonly unknown: string };
  readonly buttons: { readonly coming: string; readonly heard: string };
  /** `isOld` asks for the date as well. */
  when(unixSeconds: number | null, isOld: boolean): string;
  duration(seconds: number): string;
  named(title: string, wearerName: string): string;
  late(duration: string): string;
  readonly unanswered: string;
  /** Put before a demo's title and text. */
  readonly demo: { readonly title: string; readonly text: string };
}

export const english: Wording = {
  titles: {
    alarm: 'Seizure alarm',
    prolonged: 'Prolonged seizure',
    help: 'Call for help',
    ended: 'No longer detected',
    coming: 'Someone is coming',
    acknowledged: 'Answered at the band',
    'false-alarm': 'False alarm',
    fault: 'Monitoring fault',
    paused: 'Monitoring paused',
    recovery: 'Monitoring is back',
    silent: 'Monitoring has gone silent',
    stopped: 'Monitoring stopped',
    test: 'Test alert',
    status: 'Status',
  },
  texts: {
    alarm: ({ when }) => `The band detected a possible seizure ${when}. Go to the wearer.`,
    prolonged: ({ when, duration }) =>
      `The seizure had lasted ${duration || 'too long'} ${when}. Follow the care plan. ` +
      'Call an ambulance if it lasts 5 minutes.',
    help: ({ when }) => `The wearer called for help ${when}.`,
    ended: ({ when, duration }) =>
      `The band stopped detecting it ${when}${duration && `, after ${duration}`}. ` +
      'This does not show that the wearer is well.',
    coming: ({ when, caregiverName }) => `${caregiverName ?? 'A caregiver'} answered ${when}.`,
    acknowledged: ({ when }) => `Someone with the wearer silenced the band ${when}.`,
    'false-alarm': ({ when }) => `The wearer reported ${when} that the last alarm was false.`,
    fault: ({ when, gaps }) => `${gaps} This began ${when}.`,
    paused: ({ when, gaps }) => `${gaps} This began ${when}.`,
    recovery: ({ gaps }) => `The band is watching, and alarms can reach you.${gaps && ` ${gaps}`}`,
    silent: () =>
      'The phone or hub beside the wearer is off or offline. No alarm can reach you. ' +
      'Check on the wearer.',
    stopped: ({ when }) => `The relay was switched off ${when}. No alarm can reach you.`,
    test: () => 'This is only a test. If it would wake you, confirm that you heard it.',
    status: ({ when }) => `The relay was running ${when}.`,
  },
  gaps: {
    electrodes: 'The electrodes have lost contact.',
    adc: "The band's amplifier has failed.",
    battery: "The band's battery is low.",
    storage: 'The band cannot save its log.',
    model: "The band's personal model is damaged.",
    'worn-on-cable': 'The band is being worn on its cable. Unplug it.',
    'no-contact': 'The band is out of range, off or flat.',
    'not-watching': 'The band has not started watching.',
    'relay-storage': 'The phone or hub cannot save alerts.',
    charging: 'The band is charging, and not watching.',
    muted: 'The wearer has muted the band.',
    unknown: 'Something needs attention.',
  },
  buttons: { coming: "I'm coming", heard: 'I heard it' },
  when(unixSeconds, isOld) {
    if (unixSeconds === null) return 'at an unknown time';
    const date = new Date(unixSeconds * 1000);
    const time = date.toLocaleTimeString('en-GB', {
      hour: '2-digit',
      minute: '2-digit',
      timeZoneName: 'short',
    });
    const day = (): string => date.toLocaleDateString('en-GB', { day: 'numeric', month: 'long' });
    return isOld ? `on ${day()} at ${time}` : `at ${time}`;
  },
  duration(seconds) {
    if (seconds < 120) return `${Math.round(seconds)} s`;
    const minutes = Math.floor(seconds / 60);
    return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`;
  },
  named: (title, wearerName) => `${title}: ${wearerName}`,
  late: (duration) => `Delayed: this happened ${duration} ago.`,
  unanswered: 'Nobody has answered yet.',
  demo: { title: 'DEMO:', text: 'This is a demo, and no real person is meant.' },
};

const LATE_SECONDS = 60;
const OLD_SECONDS = 12 * 3600;

export function describeGaps(gaps: readonly string[], wording = english): string {
  const known = (gap: string): gap is Gap => Object.hasOwn(wording.gaps, gap);
  return gaps.map((gap) => wording.gaps[known(gap) ? gap : 'unknown']).join(' ');
}

/** Plain text, never markup. */
export function describeMessage(
  message: Omit<Message, 'version' | 'status' | 'silenceSeconds'>,
  wording = english,
): { title: string; text: string } {
  const { kind, at, seconds, wearerName, caregiverName, isDemo } = message;
  const ageSeconds = at === null ? 0 : message.sentAt - at;
  const sentences = [
    wording.texts[kind]({
      when: wording.when(at, ageSeconds >= OLD_SECONDS),
      duration: seconds === undefined ? '' : wording.duration(seconds),
      gaps: describeGaps(message.gaps ?? [], wording),
      caregiverName,
    }),
  ];
  if (message.repeat) sentences.unshift(wording.unanswered);
  else if (ageSeconds >= LATE_SECONDS && isCause(kind)) {
    sentences.unshift(wording.late(wording.duration(ageSeconds)));
  }
  if (isDemo) sentences.unshift(wording.demo.text);
  const title = isDemo ? `${wording.demo.title} ${wording.titles[kind]}` : wording.titles[kind];
  return {
    title: wearerName === undefined ? title : wording.named(title, wearerName),
    text: sentences.join(' '),
  };
}
