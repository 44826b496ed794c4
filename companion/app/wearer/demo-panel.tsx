import type { JSX } from 'preact';
import type { BandSource } from '../diary/entry.js';
import { useStore } from '../shell/store.js';
import { text } from '../text.js';
import { Failure } from '../ui/action.js';
import { Choice } from '../ui/fields.js';
import { stopwatch } from '../ui/format.js';
import type { Demo } from './demo.js';
import { stopWatch } from './session.js';

const SPEEDS = [1, 5, 30];

export function DemoPanel({ demo, source }: { demo: Demo; source: BandSource }): JSX.Element {
  const { controls, recording, playedSeconds, notes } = demo;
  const { speed, areLeadsOff, isOutOfRange, failure } = useStore(controls);
  const words = text.wearer.demo;
  const progress = words.progress(stopwatch(playedSeconds), stopwatch(recording.seconds));
  return (
    <div class="card">
      <h2>{words.panel}</h2>
      <p>{source === 'synthetic' ? words.script : words.playing(recording.name)}</p>
      {notes.map((note) => (
        <p class="quiet small">{note}</p>
      ))}
      <label class="field small">
        {progress}
        <progress max={recording.seconds} value={playedSeconds} />
      </label>
      {failure !== undefined && <Failure reason={failure} />}
      <div class="row even" role="group" aria-label={words.speed}>
        {SPEEDS.map((choice) => (
          <button
            aria-pressed={choice === speed}
            onClick={() => {
              controls.update({ speed: choice });
            }}
          >
            {words.times(choice)}
          </button>
        ))}
      </div>
      <div>
        <Choice
          label={words.leadsOff}
          isChosen={areLeadsOff}
          onChange={(isChosen) => {
            controls.update({ areLeadsOff: isChosen });
          }}
        />
        <Choice
          label={words.outOfRange}
          isChosen={isOutOfRange}
          onChange={(isChosen) => {
            controls.update({ isOutOfRange: isChosen });
          }}
        />
      </div>
      <button onClick={stopWatch}>{words.end}</button>
    </div>
  );
}
