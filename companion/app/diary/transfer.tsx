import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { text } from '../text.js';
import { ConfirmButton, useAction } from '../ui/action.js';
import { FileButton, saveFile } from '../ui/files.js';
import { Icon } from '../ui/icon.js';
import { Notice } from '../ui/notice.js';
import { formatBackup, parseBackup } from './backup.js';
import { dayOf } from './calendar.js';
import { canTeach, formatTrainingSet } from './edf.js';
import { type Entry, isDemo } from './entry.js';
import { mergePages, readPages, removeEntries } from './store.js';

const named = (stem: string, extension: string): string =>
  `vigil-${stem}-${dayOf(Date.now() / 1000)}.${extension}`;

export function Transfer({ entries }: { entries: Entry[] }): JSX.Element {
  const { run, failure } = useAction();
  const [news, setNews] = useState<string>();
  const words = text.diary.transfer;
  const demoIds = entries.filter(isDemo).map(({ id }) => id);
  const act = (work: () => Promise<void>): void => {
    setNews(undefined);
    run(work);
  };

  const exports = {
    async backup(): Promise<void> {
      const parts = formatBackup(await readPages(entries));
      saveFile(named('diary', 'json'), new Blob(parts, { type: 'application/json' }));
    },
    async csv(): Promise<void> {
      const { formatCsv } = await import('./csv.js');
      saveFile(named('diary', 'csv'), new Blob([formatCsv(entries)], { type: 'text/csv' }));
    },
    async training(): Promise<void> {
      const zip = await formatTrainingSet(await readPages(entries.filter(canTeach)), entries);
      if (zip) saveFile(named('eeg', 'zip'), zip);
      else setNews(words.nothingToTeach);
    },
  };
  async function importFile(file: File): Promise<void> {
    const pages = parseBackup(new Uint8Array(await file.arrayBuffer()), file.name);
    setNews(words.imported(await mergePages(pages), pages.length));
  }

  return (
    <details class="card">
      <summary>{words.title}</summary>
      <div class="stack">
        <p class="quiet small">{words.lead}</p>
        {(['backup', 'csv', 'training'] as const).map((kind) => (
          <button
            disabled={entries.length === 0}
            onClick={() => {
              act(() => exports[kind]());
            }}
          >
            <Icon name="download" />
            {words[kind]}
          </button>
        ))}
        <FileButton
          onFiles={([file]) => {
            act(() => importFile(file));
          }}
        >
          <Icon name="upload" />
          {words.import}
        </FileButton>
        {demoIds.length > 0 && (
          <ConfirmButton
            question={words.removeDemosQuestion(demoIds.length)}
            yes={text.diary.removeYes}
            onConfirm={() => {
              act(() => removeEntries(demoIds));
            }}
          >
            {words.removeDemos}
          </ConfirmButton>
        )}
        {news && <Notice role="status">{news}</Notice>}
        {failure}
      </div>
    </details>
  );
}
