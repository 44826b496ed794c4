import type { JSX } from 'preact';
import { text } from '../text.js';
import { duration } from '../ui/format.js';
import type { IconName } from '../ui/icon.js';
import { Badge, type Tone } from '../ui/notice.js';
import { type Entry, lengthSeconds, type Verdict } from './entry.js';

const LOOKS: Record<Verdict, { tone: Tone; icon: IconName }> = {
  unreviewed: { tone: 'warning', icon: 'waiting' },
  confirmed: { tone: 'danger', icon: 'wave' },
  rejected: { tone: 'neutral', icon: 'cross' },
};

export function Badges({ entry }: { entry: Entry }): JSX.Element {
  const { source, verdict, isProlonged, calledForHelp } = entry;
  const words = text.diary;
  return (
    <span class="row">
      {(source === 'synthetic' || source === 'replay') && (
        <Badge tone="demo">{text.wearer.demo.labels[source]}</Badge>
      )}
      <Badge {...LOOKS[verdict]}>{words.verdicts[verdict]}</Badge>
      {isProlonged && (
        <Badge tone="danger" icon="warning">
          {words.prolonged}
        </Badge>
      )}
      {calledForHelp && <Badge icon="bell">{words.calledForHelp}</Badge>}
      {source === 'manual' && <Badge icon="plus">{words.manual}</Badge>}
    </span>
  );
}

export function lengthInWords(entry: Entry): string | undefined {
  const seconds = lengthSeconds(entry);
  return seconds === null ? undefined : duration(seconds);
}
