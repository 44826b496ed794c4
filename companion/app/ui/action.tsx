import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { text } from '../text.js';
import { Notice } from './notice.js';
import { explain } from './explain.js';

export interface Action {
  readonly isBusy: boolean;
  /** Says why the last run failed, if it did. Put it near the control. */
  readonly failure: JSX.Element | undefined;
  readonly run: (work: () => unknown) => void;
}

/** Runs what a control asks for, so that nothing fails unseen. */
export function useAction(): Action {
  const [isBusy, setBusy] = useState(false);
  const [reason, setReason] = useState<string>();
  const attempt = async (work: () => unknown): Promise<void> => {
    setBusy(true);
    setReason(undefined);
    try {
      await work();
    } catch (error) {
      setReason(explain(error));
    }
    setBusy(false);
  };
  return {
    isBusy,
    failure: reason === undefined ? undefined : <Failure reason={reason} />,
    run: (work) => void attempt(work),
  };
}

export function Failure({ reason }: { reason: string }): JSX.Element {
  return (
    <Notice tone="warning" role="alert">
      {text.common.failed(reason)}
    </Notice>
  );
}

interface ConfirmProps {
  readonly question: string;
  /** The words on the button that does it. */
  readonly yes: string;
  readonly onConfirm: () => void;
  readonly class?: string;
  readonly children: ComponentChildren;
}

/** Asks in place. `confirm()` would stop the page's script, and the watch with it. */
export function ConfirmButton({ question, yes, onConfirm, ...button }: ConfirmProps): JSX.Element {
  const [isAsking, setAsking] = useState<boolean>();
  const focused = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    if (isAsking !== undefined) focused.current?.focus();
  }, [isAsking]);

  if (!isAsking) {
    return (
      <button
        type="button"
        ref={focused}
        {...button}
        onClick={() => {
          setAsking(true);
        }}
      />
    );
  }
  return (
    <div class="card confirm" role="group" aria-label={question}>
      <p>{question}</p>
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() => {
            setAsking(false);
            onConfirm();
          }}
        >
          {yes}
        </button>
        <button
          type="button"
          ref={focused}
          onClick={() => {
            setAsking(false);
          }}
        >
          {text.common.cancel}
        </button>
      </div>
    </div>
  );
}
