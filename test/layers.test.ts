import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';

// The files do not exist, so the rules that need types are left out.
const eslint = new ESLint({ overrideConfig: [tseslint.configs.disableTypeChecked] });

async function breaches(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.filter(({ ruleId }) => ruleId.startsWith('no-restricted')).length;
}

describe('the linter holds imports to one direction', () => {
  it.each([
    ['firmware/kernels/a.ts', "import '../protocol/b.js';"],
    ['firmware/kernels/a.ts', "import 'zod';"],
    ['firmware/device/a.ts', "import '../../companion/errors.js';"],
    ['firmware/main.ts', "import './toolchain/index.js';"],
    ['companion/analysis/a.ts', "import 'node:fs';"],
    ['companion/analysis/a.ts', "import 'fs';"],
    ['companion/analysis/a.ts', "import '../cli/files.js';"],
    ['companion/analysis/a.ts', "import '../../firmware/device/b.js';"],
    ['companion/analysis/a.ts', 'process.exit();'],
    ['companion/recording/a.ts', 'document.close();'],
    ['companion/cli/a.ts', 'window.close();'],
    ['companion/app/a.ts', "import 'node:fs';"],
  ])('%s may not %s', async (filePath, code) => {
    expect(await breaches(filePath, code)).toBe(1);
  });

  it.each([
    ['firmware/kernels/a.ts', "import './b.js';"],
    ['companion/analysis/a.ts', "import '../../firmware/kernels/b.js';"],
    ['companion/cli/a.ts', "import 'node:fs';"],
    ['companion/app/a.ts', 'document.close();'],
  ])('%s may %s', async (filePath, code) => {
    expect(await breaches(filePath, code)).toBe(0);
  });
});
