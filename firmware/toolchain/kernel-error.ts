/** Source that cannot be translated exactly. The message reads `file:line: reason`. */
export class KernelError extends Error {
  override readonly name = 'KernelError';

  constructor(
    readonly file: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}
