import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Destination,
  formatDestination,
  isGuessable,
  joinLink,
  serverName,
} from '../../alerts/destination.js';
import { linkTo } from '../shell/address.js';
import { useStore } from '../shell/store.js';
import { changeSettings, settings } from '../storage/settings.js';
import { text } from '../text.js';
import { ConfirmButton, useAction } from '../ui/action.js';
import { Field } from '../ui/fields.js';
import { dayAndTime } from '../ui/format.js';
import { Notice } from '../ui/notice.js';
import { isPageLocal, pageUrl } from './address.js';
import { ChooseServer } from './choose-server.js';
import { DeliveryFaults } from './delivery.js';
import { alertLine, endTest, sendTest } from './line.js';
import { QrCode } from './qr-code.js';
import './alerts.css';

export function AlertSetUp(): JSX.Element {
  const { alerts } = useStore(settings);
  const words = text.alerts;
  return (
    <div class="page">
      <h1>{words.title}</h1>
      <p>{words.lead}</p>
      {alerts ? (
        <>
          <div class="card">
            <h2>{words.choose.chosenTitle}</h2>
            <p>{words.through(serverName(alerts.destination))}</p>
            {isGuessable(alerts.destination) && <Notice tone="warning">{words.guessable}</Notice>}
            <ConfirmButton
              question={words.forgetQuestion}
              yes={words.forgetYes}
              onConfirm={() => {
                changeSettings({ alerts: null });
              }}
            >
              {words.forget}
            </ConfirmButton>
          </div>
          <Invite destination={alerts.destination} />
          <Test confirmedAt={alerts.confirmedAt} />
        </>
      ) : (
        <ChooseServer />
      )}
      <a class="button" href={linkTo('wearer')}>
        {words.back}
      </a>
    </div>
  );
}

function Invite({ destination }: { destination: Destination }): JSX.Element {
  const { run, failure } = useAction();
  const [isCopied, setCopied] = useState(false);
  const link = joinLink(pageUrl(), destination);
  const words = text.alerts.invite;
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(link);
    setCopied(true);
  };
  return (
    <div class="card">
      <h2>{words.title}</h2>
      <p>{words.lead}</p>
      {isPageLocal() && <Notice tone="warning">{words.local}</Notice>}
      <QrCode contents={link} label={words.qr} />
      <Field readOnly label={words.link} hint={words.secret} value={link} />
      {'clipboard' in navigator && (
        <button
          aria-live="polite"
          onClick={() => {
            run(copy);
          }}
        >
          {isCopied ? words.copied : words.copy}
        </button>
      )}
      {failure}
      {destination.kind === 'ntfy' && (
        <Field
          readOnly
          label={words.topic}
          hint={words.ntfyApp}
          value={formatDestination(destination)}
        />
      )}
    </div>
  );
}

function Test({ confirmedAt }: { confirmedAt: number | null }): JSX.Element {
  const { isTesting } = useStore(alertLine);
  const { run, failure } = useAction();
  const words = text.alerts.test;
  return (
    <div class="card">
      <h2>{words.title}</h2>
      <p>{words.lead}</p>
      {isTesting ? (
        <Notice role="status">{words.waiting}</Notice>
      ) : confirmedAt === null ? (
        <Notice tone="warning" role="status">
          {text.alerts.unconfirmed}
        </Notice>
      ) : (
        <Notice tone="well" role="status">
          {text.alerts.confirmed(dayAndTime(confirmedAt))}
        </Notice>
      )}
      <DeliveryFaults />
      {failure}
      <button
        class={isTesting ? '' : 'primary'}
        onClick={() => {
          run(isTesting ? endTest : sendTest);
        }}
      >
        {isTesting ? words.cancel : words.send}
      </button>
    </div>
  );
}
