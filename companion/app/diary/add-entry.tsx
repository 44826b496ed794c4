import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { randomId } from '../../alerts/messages.js';
import {
  between,
  type Clip,
  GUESSED_SECONDS,
  joined,
  spanAroundMissed,
} from '../../headband/clip.js';
import { DAY_SECONDS } from '../../support/time-units.js';
import { wallClock } from '../../support/wall-clock.js';
import { readKept } from '../learning/kept.js';
import { linkTo, redirectTo } from '../shell/address.js';
import { askToPersist } from '../storage/database.js';
import { text } from '../text.js';
import { useAction } from '../ui/action.js';
import { Field, Form } from '../ui/fields.js';
import { WordedError } from '../ui/explain.js';
import { type Entry, MAX_NOTE_LENGTH } from './entry.js';
import { mergePages } from './store.js';

const LONGEST_CLIP_SECONDS = 900;

/** The entry matters more than its EEG, so a failure here gives none. */
async function keptAround({ at, seizures, wearerName }: Entry): Promise<Clip | undefined> {
  if (wearerName !== undefined) return undefined;
  const span = spanAroundMissed(
    at,
    Math.min(seizures[0].seconds ?? GUESSED_SECONDS, LONGEST_CLIP_SECONDS),
  );
  const kept = await readKept(span).catch(() => undefined);
  // Copied, since a part of an array is stored with all the rest of it.
  const stretches = between(kept?.stretches ?? [], ...span).map((stretch) => joined([stretch]));
  return kept && stretches.length > 0 ? { ...kept, stretches } : undefined;
}

/** For a seizure that the band missed, or was not worn for. */
export function AddEntry(props: {
  wearerName?: string;
  onAdded: (entry: Entry) => void;
}): JSX.Element {
  const { wearerName, onAdded } = props;
  const [when, setWhen] = useState(() => wallClock(Date.now() / 1000).slice(0, 16));
  const [seconds, setSeconds] = useState('');
  const [note, setNote] = useState('');
  const { run, failure, isBusy } = useAction();
  const words = text.diary.add;

  async function save(): Promise<void> {
    const [at, now] = [new Date(when).getTime() / 1000, Date.now() / 1000];
    if (!(at >= 0 && at <= now)) throw new WordedError(words.badTime);
    const entry: Entry = {
      id: randomId(),
      source: 'manual',
      wearerName,
      at,
      isTimeKnown: true,
      seizures: [{ afterSeconds: 0, seconds: seconds ? Number(seconds) : null }],
      isProlonged: false,
      calledForHelp: false,
      verdict: 'confirmed',
      note,
      changedAt: now,
      log: null,
    };
    askToPersist();
    await mergePages([{ entry, clip: await keptAround(entry) }]);
    onAdded(entry);
    redirectTo('diary');
  }

  return (
    <div class="page">
      <h1>{words.title}</h1>
      <Form
        onSubmit={() => {
          if (!isBusy) run(save);
        }}
      >
        <p>{words.lead}</p>
        {wearerName && <p>{words.whose(wearerName)}</p>}
        <Field required type="datetime-local" label={words.when} value={when} onValue={setWhen} />
        <Field
          type="number"
          min={1}
          max={DAY_SECONDS}
          label={words.seconds}
          value={seconds}
          onValue={setSeconds}
        />
        <Field label={text.diary.note} maxLength={MAX_NOTE_LENGTH} value={note} onValue={setNote} />
        {failure}
        <button class="primary">{words.save}</button>
        <a class="button" href={linkTo('diary')}>
          {text.common.cancel}
        </a>
      </Form>
    </div>
  );
}
