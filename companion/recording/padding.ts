/** Annotates samples that were filled in. It is MNE's name for them, and MNE leaves them out. */
export const PADDING_TEXT = 'BAD_ACQ_SKIP';
