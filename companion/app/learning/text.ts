// Every word of the page on which the alarm learns its wearer.
import { counted } from '../text.js';

export const text = {
  title: 'Teach the alarm',
  lead: 'The alarm can learn what your seizures look like, and what is harmless for you. Nothing leaves this device.',
  diary: {
    title: 'From the diary',
    ready: (seizures: number, falseAlarms: number) =>
      `It will learn from ${counted(seizures, 'seizure', 'seizures')} and ${counted(falseAlarms, 'false alarm', 'false alarms')} that have EEG.`,
    unreviewed: (count: number) =>
      `${counted(count, 'alarm is', 'alarms are')} left out until you say in the diary whether there was a seizure.`,
    missed: 'If the band missed a seizure, add it to the diary soon, while its EEG is still kept.',
    open: 'Open the diary',
  },
  nights: {
    title: 'From quiet nights',
    lead: 'Tick only the times in which you believe that there was no seizure, other than those in the diary.',
    none: 'No EEG has been kept yet. It is kept while the band is connected and live EEG is on.',
    span: (from: string, length: string) => `${from}, for ${length}`,
    kept: (hours: number) => `This device keeps the last ${hours} hours of EEG.`,
    forget: 'Delete the kept EEG',
    forgetQuestion: 'Delete the kept EEG? The diary and its EEG stay.',
    forgetYes: 'Yes, delete it',
  },
  files: {
    title: 'From a clinic or the hub',
    add: 'Add EEG files',
    marks: (seizures: number, falseAlarms: number) =>
      `Its notes mark ${counted(seizures, 'seizure', 'seizures')} and ${counted(falseAlarms, 'false alarm', 'false alarms')}. All the rest is learned as free of seizures.`,
    verdict: 'The alarm in this file was',
    choose: 'Choose',
    verdicts: { confirmed: 'A seizure', rejected: 'A false alarm' },
    remove: 'Leave this file out',
  },
  learn: 'Learn and send to the band',
  learning: 'Learning. This can take a few minutes, and the band goes on watching.',
  connect: 'Connect the band first, on the Wearer page.',
  oldBand: 'This band’s firmware is too old for a model that was learned here. Update it first.',
  nothing: 'There is no EEG to learn from yet.',
  sent: 'The band now uses what it has learned.',
  worse:
    'On your own events it did worse than the general model, so the band was not changed. Check the diary for mistakes, or try again when there are more events.',
  undo: 'Undo',
  undone: 'The band is back on the model that it had before.',
  general: 'The band is back on the general model.',
  result: {
    title: 'Before and after',
    lead: 'Each event was judged by a model that had learned from the others, but not from that one. “Before” is the general model.',
    event: 'Event',
    before: 'Before',
    after: 'After',
    found: 'Seizures found',
    outOf: (found: number, count: number) => `${found} of ${count}`,
    falseAlarms: 'False alarms',
    kinds: { seizure: 'Seizure', 'false-alarm': 'False alarm', quiet: 'No seizure' },
    ringsAfter: (seconds: number) => `Rings after ${seconds} s`,
    rings: 'Rings',
    missed: 'Missed',
    silent: 'Silent',
    alarms: (count: number) => counted(count, 'alarm', 'alarms'),
    limit: 'A few events cannot show how it will do on the next. It can still miss seizures.',
  },
};
