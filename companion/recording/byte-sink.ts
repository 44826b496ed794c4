/** Where a file's bytes go. Writes come one at a time, and the sink may keep what it is given. */
export interface ByteSink {
  /** Either adds to the end, or replaces the whole of an earlier write. */
  write(offset: number, bytes: Uint8Array): Promise<void>;
}

/** Gathers a file as a Blob, which a browser may keep on disk. */
export class BlobSink implements ByteSink {
  private readonly partsByOffset = new Map<number, Blob>();

  write(offset: number, bytes: Uint8Array): Promise<void> {
    this.partsByOffset.set(offset, new Blob([bytes.slice()]));
    return Promise.resolve();
  }

  /** All that has been written so far. */
  get blob(): Blob {
    return new Blob([...this.partsByOffset.values()]);
  }
}
