import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { HeadsetStart } from '../headsets/cards.js';
import { LastWatch } from '../night/summary.js';
import { useStore } from '../shell/store.js';
import { settings } from '../storage/settings.js';
import { text } from '../text.js';
import { useAction } from '../ui/action.js';
import { Choice } from '../ui/fields.js';
import { FileButton } from '../ui/files.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { AlertsSummary } from './alerts-summary.js';
import { bluetooth } from './bluetooth.js';
import { pairBand, startDemo } from './session.js';

export function Start({ isDemoFirst }: { isDemoFirst: boolean }): JSX.Element {
  const { run, failure } = useAction();
  const { watching } = useStore(settings);
  const words = text.wearer;
  // With a band on watch and none here, another tab has it.
  const { headline, advice } = watching ? words.states.elsewhere : words.states.idle;
  return (
    <div class="page">
      <div class="status tone-neutral">
        <Icon name="off" />
        <div>
          <h1>{headline}</h1>
          <p>{advice}</p>
        </div>
        {bluetooth() && (
          <button
            class="primary"
            onClick={() => {
              run(pairBand);
            }}
          >
            {words.pair}
          </button>
        )}
      </div>
      {failure}
      {!watching && !isDemoFirst && <LastWatch />}
      {isDemoFirst && <DemoStart />}
      {bluetooth() ? <p class="quiet small">{words.pairHint}</p> : <NoBluetooth />}
      <HeadsetStart />
      {!isDemoFirst && <DemoStart />}
      <AlertsSummary isRelayed />
    </div>
  );
}

function NoBluetooth(): JSX.Element {
  const { title, insecure, browsers, without } = text.wearer.noBluetooth;
  return (
    <Notice tone="warning">
      <h2>{title}</h2>
      <p>{isSecureContext ? browsers : insecure}</p>
      <p>{without}</p>
    </Notice>
  );
}

function DemoStart(): JSX.Element {
  const { run, failure, isBusy } = useAction();
  const { alerts } = useStore(settings);
  const [isRelayed, setRelayed] = useState(false);
  const words = text.wearer.demo;
  const start = (file?: File): void => {
    if (!isBusy) run(() => startDemo(file, isRelayed));
  };
  return (
    <div class="card" aria-busy={isBusy}>
      <h2>{words.title}</h2>
      <p>{words.lead}</p>
      {alerts && (
        <Choice
          label={words.ring}
          hint={words.ringHint}
          isChosen={isRelayed}
          onChange={setRelayed}
        />
      )}
      <div class="row">
        <button
          onClick={() => {
            start();
          }}
        >
          <Icon name="play" />
          {words.playSynthetic}
        </button>
        <FileButton
          disabled={isBusy}
          onFiles={([file]) => {
            start(file);
          }}
        >
          <Icon name="upload" />
          {words.playFile}
        </FileButton>
      </div>
      {isBusy && <p role="status">{text.shell.loading}</p>}
      {failure}
    </div>
  );
}
