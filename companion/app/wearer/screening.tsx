import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { reasonIn } from '../../screening/reasons.js';
import type { ScreeningResult } from '../../screening/result.js';
import { text as screeningText } from '../../screening/text.js';
import type { Headband } from '../../headband/headband.js';
import { DAY_SECONDS } from '../../support/time-units.js';
import { useStore } from '../shell/store.js';
import { changeSettings, type Settings, settings } from '../storage/settings.js';
import { text } from '../text.js';
import { ConfirmButton, useAction } from '../ui/action.js';
import { AgeField } from '../ui/age-field.js';
import { Notice } from '../ui/notice.js';

const YEAR_SECONDS = 365.25 * DAY_SECONDS;

/** A child grows up, so the age that was given grows too. */
const ageNow = (given: Settings['wearerAge']): number | undefined =>
  given && given.years + Math.max(0, Math.floor((Date.now() / 1000 - given.at) / YEAR_SECONDS));

export function ScreeningPanel(props: { band: Headband; isDemo: boolean }): JSX.Element {
  const { band, isDemo } = props;
  const [result, setResult] = useState<ScreeningResult>();
  const ageYears = ageNow(useStore(settings).wearerAge);
  const { run, failure } = useAction();
  const words = text.wearer.screening;
  const read = async (years: number | undefined): Promise<void> => {
    setResult(undefined);
    setResult(await band.readScreening(undefined, years));
  };
  return (
    <details
      class="card"
      onToggle={({ currentTarget }) => {
        if (currentTarget.open) run(() => read(ageYears));
      }}
    >
      <summary>{words.title}</summary>
      <div class="stack">
        <p>{words.lead}</p>
        <AgeField
          ageYears={ageYears}
          onAge={(years) => {
            const at = Math.floor(Date.now() / 1000);
            changeSettings({ wearerAge: years === undefined ? undefined : { years, at } });
            run(() => read(years));
          }}
        />
        {result && (
          <Notice tone={isDemo ? 'demo' : 'neutral'} role="status">
            <strong>{words.results[result.result]}</strong>
            {isDemo && <p>{words.demo}</p>}
            <p>{reasonIn(screeningText, result)}</p>
            <p class="small">{words.basis(result.usableMinutes)}</p>
          </Notice>
        )}
        <div class="row even">
          <button
            onClick={() => {
              run(() => read(ageYears));
            }}
          >
            {words.refresh}
          </button>
          <ConfirmButton
            question={words.resetQuestion}
            yes={words.resetYes}
            onConfirm={() => {
              run(() => band.resetScreening().then(() => read(ageYears)));
            }}
          >
            {words.reset}
          </ConfirmButton>
        </div>
        {failure}
      </div>
    </details>
  );
}
