import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';

/** Long enough for any browser to have started on the download. */
const REVOKE_MILLISECONDS = 60_000;

export function temporaryUrl(contents: Blob): string {
  const url = URL.createObjectURL(contents);
  setTimeout(() => {
    URL.revokeObjectURL(url);
  }, REVOKE_MILLISECONDS);
  return url;
}

export function saveFile(name: string, contents: Blob): void {
  const href = temporaryUrl(contents);
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

interface FileButtonProps {
  readonly onFiles: (files: File[]) => void;
  readonly picks?: 'file' | 'files' | 'folder';
  readonly class?: string;
  readonly disabled?: boolean;
  readonly children: ComponentChildren;
}

/** A button that opens the file chooser. The same file can be chosen twice. */
export function FileButton({ onFiles, picks = 'file', ...button }: FileButtonProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const choose = (): void => {
    if (!input.current) return;
    input.current.webkitdirectory = picks === 'folder';
    input.current.click();
  };
  return (
    <>
      <button type="button" {...button} onClick={choose} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={picks !== 'file'}
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
