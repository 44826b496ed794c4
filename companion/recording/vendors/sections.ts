import type { CodePage } from '../../support/code-page.js';
import { decodeText, LINE_END } from '../../support/decoding.js';
import type { ByteSource } from '../byte-source.js';
import { checkLimit } from '../limits.js';

type Entry = readonly [key: string, value: string];

/** A file of `[Section]` and `key=value` lines. Sections and keys go by their names in lower case. */
export class Sections {
  private constructor(private readonly byName: ReadonlyMap<string, Entry[]>) {}

  static async read(source: ByteSource, codePage: CodePage): Promise<Sections> {
    checkLimit(source, source.sizeBytes / 2 ** 20, 'sideFileMebibytes', 'MiB');
    const text = decodeText(await source.read(0, source.sizeBytes), codePage);
    const byName = new Map<string, Entry[]>();
    let section: Entry[] = [];
    for (const line of text.split(LINE_END).map((untrimmed) => untrimmed.trim())) {
      const name = /^\[([^\]]*)\]/.exec(line)?.[1].trim().toLowerCase();
      const equals = line.indexOf('=');
      if (name !== undefined) {
        section = byName.get(name) ?? [];
        byName.set(name, section);
      } else if (equals > 0 && !line.startsWith(';')) {
        section.push([line.slice(0, equals).trim().toLowerCase(), line.slice(equals + 1).trim()]);
      }
    }
    return new Sections(byName);
  }

  /** In order, even those that repeat a key. Undefined if there is no such section. */
  entries(section: string): readonly Entry[] | undefined {
    return this.byName.get(section);
  }

  /** The first counts, since a comment at the end may quote another file's settings. */
  setting(section: string, key: string): string | undefined {
    const wanted = key.toLowerCase();
    return this.entries(section)?.find(([each]) => each === wanted)?.[1];
  }
}
