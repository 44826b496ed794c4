import { expect, it } from 'vitest';
import { meaningsOf } from '../../../companion/labels/notes/meaning.js';
import { withoutLikelyNames, withoutNames } from '../../../companion/labels/notes/names.js';
import { notedSeizures } from '../../../companion/labels/notes/seizures.js';
import { CodePage } from '../../../companion/support/code-page.js';

const each = (list: string) => it.each(list.split(/\s*\|\s*/));
const kindsOf = (note: string) => meaningsOf(note).map(({ kind }) => kind);

each(`Seizure | SZ onset | sz_foc_ia | SeizureOnset | seizure1,2 | ?seizure | Fit | Absence |
  Crise convulsive | CRISE | Crisis epiléptica | Convulsão | crisi | Krampfanfall | Anfallsbeginn |
  aanval | napad padaczkowy | NÖBET | Приступ | судороги | κρίση | kejang | نوبة صرع | दौरा | 癫痫发作 |
  発作開始 | 발작 시작 | No response during seizure | not responding seizure | Seizure no. 2 |
  seizure no 3 | Seizure, no response | seizure not stopping | seizure without aura |
  non-convulsive seizure | crise non convulsive | crisis no convulsiva | cannot rule out seizure |
  seizure not ruled out | no início da crise | No seizure at first, then a seizure |
  no clinical signs but electrographic seizure | Anfall ohne Aura | post-ictal |
  seizure without convulsions | no 2 seizure | Fit? | pt fitting | non-epileptic seizure |
  non-motor seizure | Seizure - no response | no spikes - seizure | no sono crise |
  seizure not witnessed | seizure unlikely | Myoclonic jerks | Seizure like the one last week | Last seizure ends |
  Ataque | Krampeanfald | пристъп | ชัก | 非惊厥性发作`)('takes "%s" for a seizure', (note) => {
  expect(kindsOf(note)).toContain('seizure');
});

each(`No seizure during HV | no sz | NoSeizure | not a seizure | seizure-free | sz_free | non-seizure |
  No evidence of electrographic seizures | no spikes or seizures | Seizure: none | Seizure? No |
  seizure ruled out | seizure activity not seen | no convulsive seizure | Pas de crise |
  Aucune crise convulsive | absence de crise | pas d'absence | sin crisis | no se observan crisis |
  sem convulsões | nessuna crisi | Kein Anfall | keine epileptischen Anfälle | anfallsfrei |
  geen aanval | bez napadów | nöbet yok | Приступов нет | приступов не было | без судорог |
  tidak ada kejang | لا توجد نوبات | 未见癫痫发作 | 无发作 | 発作なし | 発作は認めず | 발작 없음 |
  Seizure - none | Seizures: 0 | w/o seizure | N'a pas fait de crise | Niega convulsiones |
  no fits | didn't have a seizure | Il n'y a pas eu de crise |
  Não foram observadas crises | kein Anhalt für Anfall | Nie stwierdzono napadów | لم تحدث نوبة`)(
  'takes "%s" for a denial',
  (note) => {
    expect(kindsOf(note)).toContain('denied-seizure');
    expect(kindsOf(note)).not.toContain('seizure');
  },
);

each(`Szymon woke | interictal spikes | inter-ictal | anti-seizure medication given | cap does not fit |
  history of seizures | absence of alpha | crise de larmes | Hustenanfall | 发作间期 | size | приступить |
  good fit | fitting electrodes | a fit of coughing | Schlaganfall | ataque de tos | Seizinger |
  Last seizure 2 years ago | Dernière crise il y a 3 mois | Antécédents de crises |
  r/o seizure | Seizure button test |
  Électrode décollée à côté`)('finds no seizure in "%s"', (note) =>
  expect(kindsOf(note)).not.toContain('seizure'),
);

it.each([
  ['HV', { kind: 'hyperventilation', isEnd: false }],
  ['Post HV 1 min', { kind: 'hyperventilation', isEnd: true }],
  ["Fin de l'hyperpnée", { kind: 'hyperventilation', isEnd: true }],
  ['過呼吸終了', { kind: 'hyperventilation', isEnd: true }],
  ['PHOTO 14Hz', { kind: 'photic', isEnd: false, flashHz: 14 }],
  ['Фотостимуляция 7,5 Гц', { kind: 'photic', isEnd: false, flashHz: 7.5 }],
  ['EyesClosed', { kind: 'eyes-closed', isEnd: false }],
  ['Augen auf', { kind: 'eyes-open', isEnd: false }],
  ['CAL OFF', { kind: 'calibration', isEnd: true }],
  ['HV no. 2', { kind: 'hyperventilation', isEnd: false }],
  ['HV start, no distress', { kind: 'hyperventilation', isEnd: false }],
  ['YO', { kind: 'eyes-open', isEnd: false }],
  ['Sleep stage 2', { kind: 'sleep', isEnd: false }],
  ['Sleep stage W', { kind: 'awake', isEnd: false }],
])('reads "%s"', (note, meaning) => expect(meaningsOf(note)).toEqual([meaning]));

it.each([
  ['cp1251', 'cff0e8f1f2f3ef', 'seizure'],
  ['cp1251', 'cde5f220eff0e8f1f2f3efe0', 'denied-seizure'],
  ['shift_jis', '94ad8dec', 'seizure'],
  ['big5', 'b56fa740', 'seizure'],
  ['cp1256', 'e4e6c8c9', 'seizure'],
])('understands a note in %s that was read as Windows-1252', (_, hex, kind) => {
  expect(kindsOf(new CodePage().decode(Buffer.from(hex, 'hex')))).toEqual([kind]);
});

each(`No HV | No HV (asthma) | HV contraindicated | HV not done | HV - not performed | HV: no |
  Photic not performed | Pas d'HPN | HPN non faite | Sin fotoestimulación | HV refused | no change with HV |
  HV, not done | HV requested, patient refused | Hyperventilation test - unable to cooperate |
  HV, photic: not done | Not done: HV, photic | Patient refused. HV | HPN, SLI non faites |
  unable to sleep | refused to open eyes | Calibration not done`)(
  'starts no activation at "%s"',
  (note) => expect(kindsOf(note)).toEqual([]),
);

it.each([
  ['HV done, photic not performed', ['hyperventilation']],
  ['HV good effort; photic refused', ['hyperventilation']],
  ['HV contraindicated, photic 10 Hz', ['photic']],
  ['HV start, unable to keep eyes closed', ['hyperventilation']],
  ['HV, unable to keep eyes closed', ['hyperventilation']],
  ['HV started, unable to continue', ['hyperventilation']],
  ['HPN faite, SLI non réalisée', ['hyperventilation']],
  ['Seizure during HV, unable to speak', ['seizure', 'hyperventilation']],
  ['Awake and unable to sleep', ['awake']],
])('keeps what did happen in "%s"', (note, kinds) => expect(kindsOf(note)).toEqual(kinds));

it.each([
  ['Seizure | Seizure end | postictal', [[0, 100]]],
  [
    'Crise | Fin de la crise | Crise | post-critique',
    [
      [0, 100],
      [200, 0],
    ],
  ],
  [
    'Seizure | Seizure after HV | Seizure with postictal confusion',
    [
      [0, 0],
      [100, 0],
      [200, 0],
    ],
  ],
  [
    'Seizure | sz over | sz over',
    [
      [0, 100],
      [200, 0],
    ],
  ],
  ['HV | Postictal slowing | postictal', [[100, 0]]],
])('counts each seizure once in "%s"', (texts, spans) => {
  const notes = texts.split(' | ').map((text, i) => ({ onset: 100 * i, duration: 0, text }));
  expect(notedSeizures(notes).map(Object.values)).toEqual(spans);
});

each(`Pt rubbing nose with R hand, lip smacking | A1+A2 OFF | PHOTO 14Hz | Stimulus/S253 | EyesOpen |
  12:03:44 F7-T3 spikes | petit mal | doesn't respond | BAD_ACQ_SKIP | sz_foc_ia | Pas de crise |
  Sin crisis | Keine Anfälle | Фотостимуляция | Приступ, поворот головы влево | 左手抽搐 |
  mgonjwa ameanguka`)('shows all of "%s"', (note) => expect(withoutLikelyNames(note)).toBe(note));

it.each([
  ['John Smith had a seizure', '[…] had a seizure'],
  ['name: john, no seizure', 'name: […], no seizure'],
  ['DOE Jane 02.05.1951 1234567 moved', '[…] moved'],
  ['SeizureWakefield', 'Seizure[…]'],
  ['Mme Petit tousse', '[…] tousse'],
  ['Иванов приступ', '[…] приступ'],
  ['王小明 癫痫发作', '[…] 癫痫发作'],
  ['محمد علي نوبة', '[…] نوبة'],
  ['seizure, ann@example.org', 'seizure, […]@[…]'],
  ['山田さん発作', '[…]さん発作'],
  ['Segment: REC START Sharp CAL', 'Segment: REC START CAL'],
  ['Inga anfall', 'no seizure […]'],
])('shows "%s" as "%s", which means the same', (note, shown) => {
  expect(withoutLikelyNames(note)).toBe(shown);
  expect(meaningsOf(shown)).toEqual(meaningsOf(note));
});

it.each([
  ['0123 F 02-MAY-1951 Haagse_Harry', 'harry (0123) may sleep', '[…] ([…]) may sleep'],
  ['X X X No_Li', 'No seizure, Li', 'no seizure […]'],
  ['X X X Sharp_Ann', 'Sharp has a headcold', '[…] has a headcold'],
  ['山田 太郎', '山田さん発作', '[…]さん発作'],
])('never shows a name from the header "%s"', (patientText, note, shown) => {
  expect(withoutNames(note, { patientText })).toBe(shown);
  expect(withoutLikelyNames(note, { patientText })).not.toMatch(/harry|Li|Sharp|山田/);
});
