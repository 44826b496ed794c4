import { listed, quoted } from '../support/phrases.js';
import type { LabelOptions } from './events.js';
import { meaningsOf } from './notes/meaning.js';

const tellsOfSeizure = (text: string): boolean =>
  meaningsOf(text).some(({ kind, isPostictal }) => kind === 'seizure' && !isPostictal);

/** The unknown types of one file. Skipping one unasked could turn a seizure into rest. */
export class OtherTypes {
  private readonly skipped = new Set<string>();

  constructor(
    private readonly fileName: string,
    private readonly options: LabelOptions,
  ) {}

  get warnings(): string[] | undefined {
    const types = listed([...this.skipped].map(quoted));
    return types
      ? [`${this.fileName}: events of these types are passed over: ${types}`]
      : undefined;
  }

  /** Throws unless the type may be passed over. Any other cell of its row may name a seizure. */
  skip(type: string, error: (problem: string) => Error, cells: readonly string[] = []): void {
    const problem = `unknown eventType ${quoted(type)}; use sz for a seizure, bckg for anything else, or false_alarm`;
    if ([type, ...cells].some(tellsOfSeizure))
      throw error(`${problem}; it may be a seizure, so it is never passed over`);
    if (!this.options.skipOtherTypes) throw error(`${problem}; --skip-other-types passes over it`);
    this.skipped.add(type);
  }
}
