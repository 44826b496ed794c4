import { chmodSync, rmSync } from 'node:fs';
import json from '@rollup/plugin-json';
import typescript from '@rollup/plugin-typescript';
import { buildApp } from './app.config.js';

const prepareDist = {
  name: 'prepare-dist',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
  writeBundle: () => chmodSync('dist/vigil.js', 0o755),
};

export default {
  input: {
    index: 'companion/index.ts',
    node: 'companion/cli/node.ts',
    vigil: 'companion/cli/main.ts',
    worker: 'companion/cli/worker.ts',
  },
  output: { dir: 'dist', format: 'es', chunkFileNames: 'chunks/[name].js' },
  external: (id) => /^(node:|@?[a-z][\w-]*(\/|$))/.test(id) && !id.startsWith('companion/'),
  plugins: [
    prepareDist,
    { name: 'app', writeBundle: buildApp },
    json({ compact: true }),
    typescript({
      include: ['companion/**', 'firmware/kernels/**', 'firmware/protocol/**', 'firmware/pins.ts'],
      declaration: true,
      declarationDir: 'dist/types',
      outDir: 'dist',
      noEmitOnError: true,
    }),
  ],
};
