// npm run kernels [-- ENTRY.ts OUTPUT.json]
import { writeFileSync } from 'node:fs';
import { compileKernels } from './compile.js';

const IMAGES = [
  ['firmware/kernels/native.ts', 'firmware/kernels.generated.json'],
  ['firmware/kernels/band.ts', 'firmware/band.generated.json'],
];
const named = process.argv.slice(2);

try {
  for (const [entryPath, outputPath = IMAGES[0][1]] of named.length > 0 ? [named] : IMAGES) {
    const image = compileKernels(entryPath);
    writeFileSync(outputPath, `${JSON.stringify(image, null, 2)}\n`);
    const codeBytes = Buffer.byteLength(image.code, 'base64');
    console.log(`${outputPath}: ${codeBytes} bytes of code, ${image.stackBytes} bytes of stack`);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
