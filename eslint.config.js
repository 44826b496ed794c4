import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const nodeImports = {
  regex: `^(node:|(${builtinModules.join('|')})$)`,
  message: 'Only companion/cli and firmware/toolchain may use Node.',
};
const folder = (names, message) => ({ regex: `^\\..*/(${names})/`, message });
const shells = folder('cli|app', 'Nothing imports the command line or the app.');
const firmwareInternals = {
  regex: '/firmware/(?!kernels/|protocol/|pins\\.js|(band|bundle|wasm)\\.generated)',
  message:
    'The companion uses only firmware/kernels, firmware/protocol, the pins and what is built.',
};
const only = (names, message) => names.map((name) => ({ name, message }));
const nodeGlobals = only(
  ['process', 'Buffer', 'require', 'global', '__dirname', '__filename', 'setImmediate'],
  'Only companion/cli and firmware/toolchain may use Node.',
);
const domGlobals = only(
  ['window', 'document', 'navigator', 'localStorage', 'indexedDB', 'location'],
  'Only companion/app may use the DOM.',
);

const layer = (files, patterns, restrictedGlobals) => ({
  files: [files],
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error', ...restrictedGlobals],
  },
});

export default defineConfig(
  { ignores: ['dist/', 'firmware/bundle.generated.js'] },
  js.configs.recommended,
  { files: ['*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['firmware/**/*.ts', 'companion/**/*.{ts,tsx}', 'hardware/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },

  // Imports run one way. A later entry replaces an earlier one for the files that it names.
  layer('companion/**', [nodeImports, shells, firmwareInternals], [...nodeGlobals, ...domGlobals]),
  layer('companion/cli/**', [folder('app', shells.message), firmwareInternals], domGlobals),
  layer(
    'companion/app/**',
    [nodeImports, folder('cli', shells.message), firmwareInternals],
    nodeGlobals,
  ),
  layer(
    'firmware/**',
    [nodeImports, folder('companion|toolchain', 'Code on the band imports no host code.')],
    [...nodeGlobals, ...domGlobals],
  ),
  layer(
    'firmware/kernels/**',
    [{ regex: '^(?!\\./[\\w-]+\\.js$)', message: 'Kernels import only other kernels.' }],
    [...nodeGlobals, ...domGlobals],
  ),
  layer('firmware/toolchain/**', [folder('app', shells.message)], domGlobals),
);
