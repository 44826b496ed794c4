import { Store } from '../../shell/store.js';
import { Analyst } from '../analyst.js';
import { fileFailure } from '../file-failure.js';
import type { Input } from '../worker/input.js';
import type { Choices, Page, PageRequest } from '../worker/traces.js';

interface PagerState {
  readonly choices?: Choices;
  readonly page?: Page;
  readonly failure?: string;
}

/** Has a worker draw the pages. Of those asked for while it is busy, only the last is drawn. */
export class Pager {
  readonly state = new Store<PagerState>({});
  readonly openedShare = new Store(0);
  private readonly analyst = new Analyst();
  private wanted?: PageRequest;
  private isBusy = false;

  constructor(private readonly input: Input) {}

  show(request: PageRequest): void {
    this.wanted = request;
    if (!this.isBusy) void this.work();
  }

  close(): void {
    this.analyst.stop();
  }

  private async work(): Promise<void> {
    const { analyst, state, input } = this;
    this.isBusy = true;
    try {
      if (!state.value.choices) {
        const choices = await analyst.run('openTraces', input, (share) => {
          this.openedShare.set(share);
        });
        state.update({ choices });
      }
      for (let request; (request = this.wanted);) {
        this.wanted = undefined;
        state.update({ page: await analyst.run('drawPage', request), failure: undefined });
      }
    } catch (error) {
      // The last page would pass for the one that was asked for.
      state.set({ failure: fileFailure(error, input.file) });
    }
    this.isBusy = false;
  }
}
