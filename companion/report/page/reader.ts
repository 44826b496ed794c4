// What the reader made of the recording.
import { byOnset } from '../../labels/events.js';
import { pageAround, readerExamples } from '../examples.js';
import { type Content, tag } from '../markup.js';
import { type ReaderEvent, stands } from '../reader.js';
import { link, note, section, sentences, table } from './parts.js';
import { examplePage, pageWith } from './strips.js';
import { momentIn, type View } from './view.js';

const exampleId = (index: number): string => `read-${index + 1}`;

/** A night's rejected transients would otherwise fill the first pages. */
const isListed = (event: ReaderEvent): boolean =>
  stands(event) || event.kind === 'seizure' || !!event.note;

/** Those whose page was cut. */
const examplesIn = (view: View): ReaderEvent[] =>
  readerExamples(view).filter((event) => pageWith(view, pageAround(event, view.recording.seconds)));

export function readerSection(view: View): Content {
  const { text, readerReview } = view;
  if (!readerReview) return undefined;
  const { events, impression, reader, readAt } = readerReview;
  const words = text.reader;
  if (events.length === 0 && !impression && !reader) return undefined;
  const listed = events.filter(isListed).sort(byOnset);
  const examples = examplesIn(view);
  const closing = sentences(
    listed.length < events.length && words.alsoRejected(events.length - listed.length),
    readAt === null && words.unfinished,
    reader && words.by(reader),
  );
  return section(
    words.title,
    !!impression && [
      tag('h3', {}, words.impression),
      tag('p', { class: 'impression', dir: 'auto' }, impression),
    ],
    listed.length > 0 &&
      table(
        words.columns,
        listed.map((event) => {
          const [moment, index] = [momentIn(view, event.onset), examples.indexOf(event)];
          return [
            index < 0 ? moment : link(exampleId(index), moment),
            event.duration > 0 && text.lasting(event.duration),
            words.kinds[event.kind],
            words.verdicts[event.verdict],
            event.note,
          ];
        }),
      ),
    !!closing && note(closing),
  );
}

export function readerPages(view: View): Content {
  const words = view.text.reader;
  return examplesIn(view).map((event, index) => {
    const { kind, verdict, onset } = event;
    const title = words.example(words.kinds[kind], words.verdicts[verdict], momentIn(view, onset));
    const page = pageAround(event, view.recording.seconds);
    return tag('section', { id: exampleId(index) }, examplePage(view, title, page, [event]));
  });
}
