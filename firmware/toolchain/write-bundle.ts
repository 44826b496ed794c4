// npm run firmware
import { existsSync, writeFileSync } from 'node:fs';

const ENTRY_PATH = 'firmware/main.ts';
const OUTPUT_PATH = 'firmware/bundle.generated.js';

async function writeBundle(): Promise<void> {
  const { bundleFirmware, MAX_IMAGE_BYTES } = await import('./bundle/bundle.js');
  const { source, image } = await bundleFirmware(ENTRY_PATH);
  if (image.length > MAX_IMAGE_BYTES) {
    throw new Error(`The image takes ${image.length} bytes, and may take ${MAX_IMAGE_BYTES}.`);
  }
  writeFileSync(
    OUTPUT_PATH,
    `export const FIRMWARE_SOURCE = ${JSON.stringify(source)};\n` +
      `export const FIRMWARE_IMAGE_BASE64 = "${Buffer.from(image).toString('base64')}";\n`,
  );
  console.error(`${OUTPUT_PATH}: an image of ${image.length} bytes`);
}

try {
  if (existsSync(ENTRY_PATH)) await writeBundle();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
