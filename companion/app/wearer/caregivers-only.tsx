import type { JSX } from 'preact';
import type { Headband } from '../../headband/headband.js';
import { useStore } from '../shell/store.js';
import { settings } from '../storage/settings.js';
import { text } from '../text.js';
import { useAction } from '../ui/action.js';
import { Choice } from '../ui/fields.js';
import { WordedError } from '../ui/explain.js';

/** What it shows is the band's own word. */
export function CaregiversOnly({ band }: { band: Headband }): JSX.Element {
  const { alerts } = useStore(settings);
  const { run, failure } = useAction();
  const words = text.wearer.caregiversOnly;
  const change = async (isOn: boolean): Promise<void> => {
    if (isOn && typeof alerts?.confirmedAt !== 'number') throw new WordedError(words.untested);
    await band.setCaregiversOnly(isOn);
  };
  return (
    <div class="card">
      <Choice
        {...words.choice}
        isChosen={band.status?.isCaregiversOnly ?? false}
        onChange={(isOn) => {
          run(() => change(isOn));
        }}
      />
      {failure}
    </div>
  );
}
