import type { JSX } from 'preact';
import type { Headband } from '../../headband/headband.js';
import type { BandStatus } from '../../headband/status.js';
import { linkTo } from '../shell/address.js';
import { text } from '../text.js';
import { ConfirmButton, useAction } from '../ui/action.js';
import { duration, timeOfDay } from '../ui/format.js';
import { Icon } from '../ui/icon.js';
import type { Watch } from './watch.js';

const MUTE_SECONDS = [900, 3600];
/** Caregivers see an alarm for this long, so a retraction matters for this long. */
const RETRACTABLE_SECONDS = 3600;

export function Controls({ band, status }: { band: Headband; status: BandStatus }): JSX.Element {
  const { run, failure } = useAction();
  const words = text.wearer;
  const mute = (seconds: number) => () => {
    run(() => band.mute(seconds));
  };
  return (
    <div class="card">
      <ConfirmButton
        question={words.helpQuestion}
        yes={words.helpYes}
        onConfirm={() => {
          run(() => band.callForHelp());
        }}
      >
        <Icon name="bell" />
        {words.help}
      </ConfirmButton>
      {status.muteSecondsLeft > 0 ? (
        <button class="primary" onClick={mute(0)}>
          {words.unmute}
        </button>
      ) : (
        <div class="row even">
          {MUTE_SECONDS.map((seconds) => (
            <button onClick={mute(seconds)}>{words.mute(duration(seconds))}</button>
          ))}
        </div>
      )}
      <p class="quiet small">{words.muteHint}</p>
      {failure}
    </div>
  );
}

/** After the sound has stopped, the wearer can still tell caregivers that it was nothing. */
export function LatestAlarm({ watch }: { watch: Watch }): JSX.Element | null {
  const { run, failure } = useAction();
  const { band } = watch;
  const { retractable, now } = watch.state.value;
  if (!band || !retractable || retractable.episode !== band.status?.episode) return null;
  if (now - retractable.at > RETRACTABLE_SECONDS) return null;
  const words = text.wearer.alarm;
  return (
    <div class="card">
      <h2>{words.latest(timeOfDay(retractable.at))}</h2>
      <div class="row even">
        <a class="button" href={linkTo('diary', retractable.entryId)}>
          {words.openInDiary}
        </a>
        <ConfirmButton
          question={words.falseAlarmQuestion}
          yes={words.falseAlarmYes}
          onConfirm={() => {
            run(() => band.reportFalseAlarm(retractable.episode));
          }}
        >
          {words.falseAlarm}
        </ConfirmButton>
      </div>
      {failure}
    </div>
  );
}
