// npm run kernels [-- ENTRY.ts OUTPUT.json]
import { writeFileSync } from 'node:fs';
import { compileKernels } from './compile.js';

const [entryPath = 'firmware/kernels/native.ts', outputPath = 'firmware/kernels.generated.json'] =
  process.argv.slice(2);

try {
  const image = compileKernels(entryPath);
  writeFileSync(outputPath, `${JSON.stringify(image, null, 2)}\n`);
  const codeBytes = Buffer.byteLength(image.code, 'base64');
  console.log(`${outputPath}: ${codeBytes} bytes of code, ${image.stackBytes} bytes of stack`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
