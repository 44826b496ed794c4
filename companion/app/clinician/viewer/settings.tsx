import type { JSX } from 'preact';
import { ROW_MICROVOLTS } from '../../../report/figures/traces.js';
import type { MainsHz } from '../../../report/filters.js';
import type { Viewing } from '../../../report/reader.js';
import { Choice } from '../../ui/fields.js';
import { Select } from '../../ui/select.js';
import { text } from '../text.js';
import type { Choices, PageRequest } from '../worker/traces.js';
import { PAGE_SECONDS } from './place.js';

const words = text.viewer;
const LOW_HZ = [0.1, 0.3, 0.5, 1, 1.6, 3, 5];
const HIGH_HZ = [15, 30, 35, 50, 70, 100];
const NOTCHES = [null, 50, 60] as const;

export type Settings = Pick<PageRequest, keyof Viewing | 'showsOthers' | 'rowMicrovolts'>;

interface Props {
  readonly settings: Settings;
  readonly choices?: Choices;
  readonly pageSeconds: number;
  readonly onChange: (changes: Partial<Settings>) => void;
  readonly onPageSeconds: (seconds: number) => void;
}

/** At least half must stay, or the average would be mostly its members. */
export function BadElectrodes({
  settings,
  choices,
  onChange,
}: Pick<Props, 'settings' | 'choices' | 'onChange'>): JSX.Element | null {
  const { montage, badElectrodes } = settings;
  const averaged = choices?.averaged ?? [];
  if (montage !== 'average' || averaged.length === 0) return null;
  const isFull = 2 * (badElectrodes.length + 1) > averaged.length;
  return (
    <div class="row electrodes" role="group" aria-label={words.unaveraged}>
      <strong aria-hidden="true">{words.unaveraged}</strong>
      {averaged.map((electrode) => {
        const isBad = badElectrodes.includes(electrode);
        const others = badElectrodes.filter((other) => other !== electrode);
        return (
          <button
            aria-pressed={isBad}
            disabled={isFull && !isBad}
            onClick={() => {
              onChange({ badElectrodes: isBad ? others : [...others, electrode] });
            }}
          >
            {electrode}
          </button>
        );
      })}
    </div>
  );
}

export function SettingsBar(props: Props): JSX.Element {
  const { settings, choices, pageSeconds, onChange, onPageSeconds } = props;
  const setter =
    <Name extends keyof Settings>(name: Name) =>
    (value: Settings[Name]): void => {
      onChange({ [name]: value });
    };
  const montages = choices?.montages ?? [];
  return (
    <div class="settings">
      <Select
        label={words.montage}
        options={montages}
        value={montages.includes(settings.montage) ? settings.montage : montages.at(0)}
        describe={(name) => words.montages[name]}
        onValue={setter('montage')}
      />
      <Select
        label={words.length}
        options={PAGE_SECONDS}
        value={pageSeconds}
        describe={words.seconds}
        onValue={onPageSeconds}
      />
      <Select
        label={words.size}
        options={ROW_MICROVOLTS}
        value={settings.rowMicrovolts}
        describe={words.microvolts}
        onValue={setter('rowMicrovolts')}
      />
      <Select
        label={words.lowFilter}
        options={LOW_HZ}
        value={settings.lowHz}
        describe={words.hertz}
        onValue={setter('lowHz')}
      />
      <Select
        label={words.highFilter}
        options={HIGH_HZ}
        value={settings.highHz}
        describe={words.hertz}
        onValue={setter('highHz')}
      />
      <Select<MainsHz | null>
        label={words.notch}
        options={NOTCHES}
        value={settings.mainsHz}
        describe={words.notchHz}
        onValue={setter('mainsHz')}
      />
      {choices?.hasOthers && (
        <Choice
          label={words.others}
          isChosen={settings.showsOthers}
          onChange={setter('showsOthers')}
        />
      )}
    </div>
  );
}
