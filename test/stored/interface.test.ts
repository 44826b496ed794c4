// The names that programs may rely on. The BLE protocol's bytes are in test/vectors/protocol.json.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { routes } from '../../companion/app/routes.js';
import * as library from '../../companion/cli/node.js';
import { commandsIn, vigil } from '../support/cli.js';

const listed = JSON.parse(readFileSync(new URL('interface.json', import.meta.url), 'utf8'));
const words = (names: string) => names.split(' ').sort();

describe('the public interface is what is listed (a new name joins the list; none leaves it)', () => {
  it('in the library', () => {
    expect(Object.keys(library).sort()).toEqual(listed.exports);
    expect(library.METHOD_NAMES.toSorted()).toEqual(words(listed.methods));
  });

  it('on the command line', () => {
    const commands = commandsIn(vigil('--help').stdout).map((command) => {
      const flags = vigil(command, '--help').stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
      return [command, flags.sort().join(' ')];
    });
    expect(Object.fromEntries(commands)).toEqual(listed.commands);
  });

  it('in the app', () => {
    expect(routes.map(({ name }) => `#/${name}`).sort()).toEqual(words(listed.routes));
  });
});
