import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkTo, redirectTo } from '../shell/address.js';
import { text } from '../text.js';
import { ConfirmButton, Failure, useAction } from '../ui/action.js';
import { Fact } from '../ui/facts.js';
import { saveFile } from '../ui/files.js';
import { dayAndTime } from '../ui/format.js';
import { Icon } from '../ui/icon.js';
import { WordedError } from '../ui/explain.js';
import { ClipViewer } from './clip-viewer.js';
import { edfName, formatEdf } from './edf.js';
import { type Entry, MAX_NOTE_LENGTH } from './entry.js';
import { readClip, removeEntries, reviewEntry, revisions } from './store.js';
import { Badges, lengthInWords } from './summary.js';
import { useDiary } from './use-diary.js';

const ANSWERS = ['confirmed', 'rejected', 'unreviewed'] as const;

export function EntryPage({ entry, diary }: { entry: Entry; diary: Entry[] }): JSX.Element {
  const { id, seizures } = entry;
  const { run, failure } = useAction();
  const words = text.diary;
  const when = dayAndTime(entry.at);
  const remove = async (): Promise<void> => {
    await removeEntries([id]);
    redirectTo('diary');
  };
  return (
    <div class="page">
      <div class="row">
        <a class="button" href={linkTo('diary')}>
          <Icon name="left" />
          {words.back}
        </a>
      </div>
      <h1>{entry.isTimeKnown ? when : words.before(when)}</h1>
      <Badges entry={entry} />
      <div class="card">
        {seizures.length > 0 && (
          <dl class="facts">
            <Fact name={words.length}>{lengthInWords(entry) ?? text.common.unknown}</Fact>
            {seizures.length > 1 && <Fact name={words.detections}>{seizures.length}</Fact>}
          </dl>
        )}
        <h2 id="verdict">{words.question}</h2>
        <div class="row even" role="group" aria-labelledby="verdict">
          {ANSWERS.map((verdict) => (
            <button
              aria-pressed={entry.verdict === verdict}
              onClick={() => {
                run(() => reviewEntry(id, { verdict }));
              }}
            >
              {entry.verdict === verdict && <Icon name="tick" />}
              {words.answers[verdict]}
            </button>
          ))}
        </div>
        <Note entry={entry} />
      </div>
      {failure}
      {entry.wearerName === undefined && <Eeg entry={entry} diary={diary} />}
      <ConfirmButton
        question={words.removeQuestion}
        yes={words.removeYes}
        onConfirm={() => {
          run(remove);
        }}
      >
        {words.remove}
      </ConfirmButton>
    </div>
  );
}

/** Saved as it is typed, so that an alarm or a flat battery loses none of it. */
function Note({ entry: { id, note } }: { entry: Entry }): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const { run, failure } = useAction();
  const words = text.diary;
  return (
    <div class="field">
      <label for="note">{words.note}</label>
      <textarea
        id="note"
        rows={3}
        maxLength={MAX_NOTE_LENGTH}
        value={draft ?? note}
        aria-describedby="note-hint"
        onInput={({ currentTarget: { value } }) => {
          setDraft(value);
          run(() => reviewEntry(id, { note: value }));
        }}
      />
      <p id="note-hint" class="quiet small">
        {draft === note ? words.noteSaved : words.noteHint}
      </p>
      {failure}
    </div>
  );
}

function Eeg({ entry, diary }: { entry: Entry; diary: Entry[] }): JSX.Element | null {
  const { value, fault } = useDiary(
    async () => ({ clip: await readClip(entry.id) }),
    revisions.clips,
  );
  const { run, failure } = useAction();
  const words = text.diary.eeg;
  if (fault !== undefined) return <Failure reason={fault} />;
  if (!value) return null;
  const { clip } = value;
  if (!clip) return <p class="card quiet">{words.none}</p>;
  const save = async (): Promise<void> => {
    const edf = await formatEdf({ entry, clip }, diary);
    if (!edf) throw new WordedError(words.none);
    saveFile(edfName(entry), edf);
  };
  const title = entry.source === 'synthetic' ? words.syntheticTitle : words.title;
  return (
    <div class="card">
      <h2>{title}</h2>
      <ClipViewer entry={entry} clip={clip} label={title} />
      <button
        onClick={() => {
          run(save);
        }}
      >
        <Icon name="download" />
        {words.save}
      </button>
      {failure}
    </div>
  );
}
