import { describe, expect, it } from 'vitest';
import { findLabelledRecordings } from '../../../companion/cli/files/dataset-folder.js';
import { parseAnyLabels } from '../../../companion/labels/any-format.js';
import { scratchFolder } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';
import { writeTree } from '../../support/tree.js';

const folder = scratchFolder();
const parse = (text: string, options?) => parseAnyLabels(Buffer.from(text), 'a', 'a', options);
const tusz = (...rows: string[]) =>
  [
    '# version = csv_v1.0.0',
    '# duration = 300.00 secs',
    '#',
    'channel,start_time,stop_time,label,confidence',
    ...rows,
  ].join('\n');
const siena = `Seizure n 1
File name: PNO6-1.edf
Registration start time: 23.59.00
Registration end time:  01.00.00
Seizure start time: 00.00.53 (CLINICAL ONSET); 00.01.00 (ELECTRIC ONSET)
Seizure end time: 00:02.00

Seizure n 2:
Start time:0 0.10.00
End time: 00.10.30`;

it.each([
  tusz('TERM,37.0000,152.0000,seiz,1.0000'),
  tusz(
    'FP1-F7,0.0,37.0,bckg,1',
    'FP1-F7,37.0,90.0,fnsz,1',
    'F7-T3,40.0,90.0,fnsz,1',
    'F7-T3,90.0,152.0,tcsz,1',
  ),
  tusz('FP1-F7,1.0,2.0,eyem,1', 'TERM,37.0,152.0,seiz,1', '#TERM,200.0,210.0,seiz,1'),
  '0.0 37.0 bckg 1.0\n37.0 152.0 seiz 1.0\n152.0 300.0 bckg 1.0\n',
  'version = tse_v1.0.0\n\n0.0 37.0 bckg 1.0\n37.0 152.0 cpsz 1.0\n152.0 300.0 bckg 1.0\n',
])("finds one seizure in TUSZ's labels (%#)", (text) => {
  expect(parse(text)[0].labels).toMatchObject({
    seizures: [{ onset: 37, duration: 115 }],
    seconds: 300,
  });
});

describe("Siena's list", () => {
  it('is read across midnight and its slips of typing', () => {
    expect(parse(siena)).toMatchObject([
      {
        path: 'PN06-1.edf',
        labels: {
          seizures: [
            { onset: 120, duration: 60 },
            { onset: 660, duration: 30 },
          ],
          warnings: [expect.stringContaining('is read as 00.01.00')],
        },
      },
    ]);
  });

  it.each([
    ['02.10.30', 'outside the registration'],
    ['00.09.00', 'not after its start'],
    ['soon', 'has no time'],
  ])('is refused with an end at %s', (end, cause) => {
    expect(() => parse(siena.replace('00.10.30', end))).toThrow(cause);
  });
});

it("labels the folders of both, and knows each recording's patient", async () => {
  const edf = buildEdf({ signals: [{ label: 'Fz' }] });
  const root = writeTree(folder, {
    'PN06-1.edf': edf,
    'Seizures-list-PN06.txt': siena,
    'aaaaaaac_s001_t000.edf': edf,
    'aaaaaaac_s001_t000.csv_bi': tusz('TERM,0.0,300.0,bckg,1.0'),
    'aaaaaaac_s001_t000.csv': tusz('FP1-F7,0.0,300.0,bckg,1.0'),
  });
  const { recordings } = await findLabelledRecordings(root);
  expect(recordings.map(({ subject, seizures }) => [subject, seizures.length])).toEqual([
    ['PN06', 2],
    ['aaaaaaac', 0],
  ]);
});

it('passes over other types only when asked, and never over a possible seizure', () => {
  const events = 'onset\tduration\ttrial_type\n37\t20\tseizure\n5\tn/a\tEyes closed\n';
  expect(() => parse(events)).toThrow('--skip-other-types');
  expect(parse(events, { skipOtherTypes: true })[0].labels).toMatchObject({
    seizures: [{ onset: 37, duration: 20 }],
    warnings: [expect.stringContaining('"Eyes closed"')],
  });
  const skipping = (text: string) => () =>
    parseAnyLabels(Buffer.from(text, 'latin1'), 'a', 'a', { skipOtherTypes: true });
  expect(skipping(`${events}57\t30\tPostictal\n`)()[0].labels.seizures).toHaveLength(1);
  for (const text of [
    `${events}80\t9\tCrise\n`,
    `${events}80\t9\t\xcf\xf0\xe8\xf1\xf2\xf3\xef\n`,
    'onset\tduration\ttrial_type\tvalue\n37\t20\tn/a\tseizure\n',
  ])
    expect(skipping(text)).toThrow('may be a seizure');
});

it.each([
  'eventType,onset,duration,a,b,c\nsz,37,5,20,5',
  'eventType,onset,duration,a,b\nsz,37,5,20,,',
  'eventType,onset,duration,rater\nsz,37,5,20',
  'eventType,onset,duration,notes\nsz,37,5,20',
  'onset,duration,eventType,recordingDuration,alarmAt\n1,2,sz,3600,2\n3,20,sz,3600,5,4,',
])('refuses a decimal comma that spare columns would hide (%#)', (text) => {
  expect(() => parse(text)).toThrow(/decimal comma|more cells/);
});

it.each([
  'trial_type,onset,duration,value\nsz,37,5,20',
  'onset,duration,rater,eventType\n37,5,20,sz',
  'eventType,onset,duration,rater\nsz,37,5,20\nbckg,50,5,',
  'eventType,onset,duration,rater\nsz,37,5,20\nbckg,50,5,20\nbckg,60,5,21',
])('still reads whole numbers beside a column of codes (%#)', (text) => {
  expect(parse(text)[0].labels.seizures).toEqual([{ onset: 37, duration: 5 }]);
});
