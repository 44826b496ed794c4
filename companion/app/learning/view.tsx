import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { ALARM_MODEL_VERSION } from '../../../firmware/kernels/alarm/model.js';
import type { Headband } from '../../headband/headband.js';
import { canTeach, ownClip } from '../diary/edf.js';
import { isDemo } from '../diary/entry.js';
import { readEntries, readPages, revisions } from '../diary/store.js';
import { useDiary } from '../diary/use-diary.js';
import { Store } from '../shell/store.js';
import { TaskWorker } from '../shell/task-worker.js';
import { text as appText } from '../text.js';
import { Failure, useAction } from '../ui/action.js';
import { Notice } from '../ui/notice.js';
import { ProgressBar } from '../ui/progress-bar.js';
import { currentWatch } from '../wearer/session.js';
import { WordedError } from '../ui/explain.js';
import { sendModel, undoModel } from './band-model.js';
import { forgetEeg, keptSpans, type Span } from './kept.js';
import type { Lesson, Material, Tasks } from './learning.worker.js';
import { Result } from './result.js';
import { DiarySource, FilesSource, type MarkedFile, NightsSource } from './sources.js';
import { text } from './text.js';
import './learning.css';

/** Of the progress bar. The rest is for sending. */
const LEARNING_SHARE = 0.9;

async function readSources(): Promise<Pick<Material, 'pages' | 'diary'> & { spans: Span[] }> {
  const diary = (await readEntries()).filter((entry) => !isDemo(entry));
  const pages = (await readPages(diary.filter(canTeach).reverse())).flatMap((page) => {
    const clip = ownClip(page, diary);
    return clip ? { entry: page.entry, clip } : [];
  });
  return { pages, diary, spans: await keptSpans() };
}

function connectedBand(): Headband {
  const band = currentWatch.value?.band;
  if (!band?.status) throw new WordedError(text.connect);
  return band;
}

export function Learning(): JSX.Element {
  const { value: sources, fault } = useDiary(readSources, revisions.entries);
  const [isForgotten, setForgotten] = useState(false);
  const [ticked, setTicked] = useState<number[]>([]);
  const [files, setFiles] = useState<MarkedFile[]>([]);
  const [lesson, setLesson] = useState<Lesson>();
  const [news, setNews] = useState<'sent' | 'worse' | 'undone' | 'general'>();
  const { run, failure, isBusy } = useAction();
  const worker = useMemo(() => new TaskWorker<Tasks>('learning.worker.js'), []);
  const share = useMemo(() => new Store(0), []);
  useEffect(
    () => () => {
      worker.stop();
    },
    [],
  );
  const spans = isForgotten ? [] : (sources?.spans ?? []);

  async function addFiles(added: File[]): Promise<void> {
    for (const file of added) {
      const marks = await worker.run('marksIn', file);
      setFiles((others) => [...others, { file, ...marks }]);
    }
  }
  async function learn(): Promise<void> {
    setLesson(undefined);
    setNews(undefined);
    share.set(0);
    // A long diary may not have been read yet.
    const { pages, diary } = sources ?? (await readSources());
    const nights = spans.filter(([fromAt]) => ticked.includes(fromAt));
    const { alarmModelVersion } = await connectedBand().readAbilities();
    if (alarmModelVersion < ALARM_MODEL_VERSION) throw new WordedError(text.oldBand);
    const learned = await worker.run('learn', { pages, diary, nights, files }, (done) => {
      share.set(LEARNING_SHARE * done);
    });
    if (!learned) throw new WordedError(text.nothing);
    setLesson(learned);
    if (!learned.isWorse) {
      await sendModel(connectedBand(), learned.words, (sent) => {
        share.set(LEARNING_SHARE + (1 - LEARNING_SHARE) * sent);
      });
    }
    setNews(learned.isWorse ? 'worse' : 'sent');
  }

  return (
    <form
      class="page"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isBusy) run(learn);
      }}
    >
      <h1>{text.title}</h1>
      <p>{text.lead}</p>
      {fault !== undefined && <Failure reason={fault} />}
      {!sources && fault === undefined && <p class="quiet">{appText.shell.loading}</p>}
      {sources && <DiarySource {...sources} />}
      {sources && (
        <NightsSource
          spans={spans}
          ticked={ticked}
          onTicked={setTicked}
          onForget={() => {
            run(async () => {
              await forgetEeg();
              setForgotten(true);
            });
          }}
        />
      )}
      <FilesSource
        files={files}
        isBusy={isBusy}
        onFiles={setFiles}
        onAdd={(added) => {
          run(() => addFiles(added));
        }}
      />
      {isBusy ? (
        <ProgressBar label={text.learning} share={share} />
      ) : (
        <button class="primary">{text.learn}</button>
      )}
      {isBusy && <p class="quiet small">{text.learning}</p>}
      {failure}
      {news && (
        <Notice role="status" tone={news === 'worse' ? 'warning' : 'well'}>
          {text[news]}
        </Notice>
      )}
      {news === 'sent' && !isBusy && (
        <button
          type="button"
          onClick={() => {
            run(async () => {
              setNews((await undoModel(connectedBand())) === 'earlier' ? 'undone' : 'general');
            });
          }}
        >
          {text.undo}
        </button>
      )}
      {lesson && <Result lesson={lesson} />}
    </form>
  );
}
