import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FirstAid } from '../attention/first-aid.js';
import { playSample } from '../attention/sounder.js';
import { duties } from '../attention/standing.js';
import type { ViewProps } from '../shell/route.js';
import { useStore } from '../shell/store.js';
import { text } from '../text.js';
import { Failure } from '../ui/action.js';
import { Icon } from '../ui/icon.js';
import { explain } from '../ui/explain.js';
import { Invitation, type Invited, PasteLink, readInvitation } from './join.js';
import { listening } from './session.js';
import { WearerDetails, WearerStatus } from './wearer-card.js';

/** A join link's fragment comes as `detail`. */
export function CaregiverPage({ detail }: ViewProps): JSX.Element {
  const sessions = useStore(listening);
  const pressing = useStore(duties);
  const [pasted, setPasted] = useState<Invited>();
  let invited = pasted;
  let failure: JSX.Element | undefined;
  try {
    if (detail) invited = readInvitation(`#${detail}`);
  } catch (error) {
    failure = <Failure reason={explain(error)} />;
  }
  const words = text.caregiver;

  if (invited)
    return (
      <Invitation
        invited={invited}
        onDone={() => {
          setPasted(undefined);
        }}
      />
    );
  if (sessions.length === 0) {
    return (
      <div class="page">
        <div class="status tone-neutral">
          <Icon name="off" />
          <div>
            <h1>{words.states.idle.headline}</h1>
            <p>{words.states.idle.advice}</p>
          </div>
        </div>
        {failure}
        <PasteLink onRead={setPasted} />
        <FirstAid />
      </div>
    );
  }

  const isUrgent = (key: string): boolean =>
    pressing.some((duty) => duty.key === key && duty.standing.tone === 'danger');
  const urgent = sessions.filter(({ key }) => isUrgent(key));
  const isSeveral = sessions.length > 1;
  return (
    <div class="page wide">
      {failure}
      <div class="columns">
        <div class={isSeveral ? 'stack several' : 'stack'}>
          {[...new Set([...urgent, ...sessions])].map((session) => (
            <WearerStatus key={session.key} session={session} />
          ))}
          {urgent.length > 0 && <FirstAid />}
          <p class="quiet small">{words.keepOpen}</p>
          <button onClick={playSample}>{words.trySound}</button>
        </div>
        <div class="stack">
          {sessions.map((session) => (
            <WearerDetails key={session.key} session={session} isNamed={isSeveral} />
          ))}
          <details class="card">
            <summary>{words.another}</summary>
            <PasteLink onRead={setPasted} />
          </details>
          {urgent.length === 0 && <FirstAid />}
        </div>
      </div>
    </div>
  );
}
