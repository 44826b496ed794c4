import { type Component, componentOf, netlist, netsOf, partOf } from './netlist.js';
import { box, caption, netLabel, ROW, symbol, SYMBOL_WIDTH, text, wire } from './symbols.js';

const WIDTH = 1240;
const MARGIN = 20;
const COLUMNS = 4;
const CELL_WIDTH = (WIDTH - 2 * MARGIN) / COLUMNS;
const STYLE = `text{font:12px sans-serif;fill:#111}path{fill:none;stroke:#111;stroke-width:1.2}
.part{fill:#fdf8e4;stroke:#111}.end{text-anchor:end}.middle{text-anchor:middle}
.heading{font:bold 15px sans-serif}.name{font-weight:bold}
.net{fill:#0b4f9c}.supply{fill:#b3261e}.ground,.note{fill:#555}`;

type Pin = [name: string, net: string | null];

interface Drawn {
  readonly svg: string[];
  readonly height: number;
}

/** Electrodes, protection resistors, ADC and processor, with the wires between them drawn. */
function signalPath(top: number): Drawn {
  const [leads, adc, processor] = ['leadSocket', 'adc', 'xiao'].map(componentOf);
  const resistors = netlist.components.filter(({ part }) => part === 'protection');
  const x = { leads: 30, leadsEnd: 110, resistor: 220, adc: 380, adcEnd: 760, processor: 960 };
  const processorEnd = x.processor + 130;
  const rowY = (row: number): number => top + ROW * (row + 1.5);

  // The analog pins come first in the netlist, and go on the left.
  const adcPins = Object.entries(adc.pins);
  const firstDigital = adcPins.findIndex(([name]) => name.endsWith(' SCLK'));
  const [analog, digital] = [adcPins.slice(0, firstDigital), adcPins.slice(firstDigital)];
  const isSignal = (net: string | null): boolean => net?.startsWith('ADC_') ?? false;
  const processorPins = Object.entries(processor.pins);
  const otherPins = processorPins.filter(([, net]) => !isSignal(net));
  const rows = Math.max(analog.length, digital.length);

  const outline = (part: Component, left: number, right: number, rowCount: number): string =>
    box(left, top + ROW, right - left, ROW * rowCount) +
    text((left + right) / 2, top + ROW / 2, caption(part), 'name middle');
  const pinOn = (part: Component, net: string | null): string =>
    Object.entries(part.pins).find((pin) => pin[1] === net)?.[0] ?? 'NOT CONNECTED';

  function leftPin([name, net]: Pin, y: number): string[] {
    const label = text(x.adc + 6, y, name);
    const resistor = resistors.find((each) => netsOf(each)[1] === net);
    if (!resistor) return [label, netLabel(x.adc, y, net, -1)];
    return [
      label,
      text(x.leadsEnd - 6, y, pinOn(leads, netsOf(resistor)[0]), 'end'),
      wire(x.leadsEnd, y, x.resistor),
      text(x.resistor + 8, y - 9, caption(resistor), 'end'),
      symbol(x.resistor, y, resistor),
      wire(x.resistor + SYMBOL_WIDTH, y, x.adc),
      text(x.adc - 17, y - 9, net ?? '', 'net end'),
    ];
  }

  function rightPin([name, net]: Pin, y: number): string[] {
    const label = text(x.adcEnd - 6, y, name, 'end');
    if (!isSignal(net)) return [label, netLabel(x.adcEnd, y, net, 1)];
    return [
      label,
      wire(x.adcEnd, y, x.processor),
      text(x.adcEnd + 17, y - 9, net ?? '', 'net'),
      text(x.processor + 6, y, pinOn(processor, net)),
    ];
  }

  const svg = [
    outline(leads, x.leads, x.leadsEnd, resistors.length),
    outline(adc, x.adc, x.adcEnd, rows),
    outline(processor, x.processor, processorEnd, otherPins.length),
    ...analog.flatMap((pin, row) => leftPin(pin, rowY(row))),
    ...digital.flatMap((pin, row) => rightPin(pin, rowY(row))),
    ...otherPins.flatMap(([name, net], row) => [
      text(processorEnd - 6, rowY(row), name, 'end'),
      netLabel(processorEnd, rowY(row), net, 1),
    ]),
  ];
  return { svg, height: ROW * (rows + 1) };
}

function labelled(component: Component, left: number, top: number): Drawn {
  const middle = left + CELL_WIDTH / 2;
  const pins = Object.entries(component.pins);
  const title = [caption(component), component.note].filter(Boolean).join(', ');
  const heading = text(middle, top + 10, title, 'middle');
  if (partOf(component.part).symbol !== 'box') {
    const [x, y] = [middle - SYMBOL_WIDTH / 2, top + 30];
    const ends = [netLabel(x, y, pins[0][1], -1), netLabel(x + SYMBOL_WIDTH, y, pins[1][1], 1)];
    return { svg: [heading, symbol(x, y, component), ...ends], height: 2 * ROW };
  }
  const [x, width] = [middle - 70, 90];
  const rows = pins.flatMap(([name, net], row) => {
    const y = top + 30 + 20 * row;
    return [text(x + width - 6, y, name, 'end'), netLabel(x + width, y, net, 1)];
  });
  const height = 20 * pins.length;
  return { svg: [heading, box(x, top + 20, width, height), ...rows], height: height + ROW + 4 };
}

function grid(components: readonly Component[], top: number): Drawn {
  const svg: string[] = [];
  let height = 0;
  for (let first = 0; first < components.length; first += COLUMNS) {
    const cells = components
      .slice(first, first + COLUMNS)
      .map((component, column) => labelled(component, MARGIN + column * CELL_WIDTH, top + height));
    svg.push(...cells.flatMap((cell) => cell.svg));
    height += Math.max(...cells.map((cell) => cell.height));
  }
  return { svg, height };
}

export function wiringDrawing(): string {
  const legend = 'Labels with the same name are joined. × is left open. Not yet built or tested.';
  const svg = [text(WIDTH - MARGIN, MARGIN, legend, 'note end')];
  let top = MARGIN;
  for (const group of new Set(netlist.components.map((component) => component.group))) {
    const members = netlist.components.filter((component) => component.group === group);
    const drawn = members.includes(componentOf('adc'))
      ? signalPath(top + 14)
      : grid(members, top + 14);
    svg.push(text(MARGIN, top, group, 'heading'), ...drawn.svg);
    top += drawn.height + 44;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${top}" width="${WIDTH}">`,
    '<title>The wiring of the Vigil headband</title>',
    `<style>${STYLE}</style>`,
    `<rect width="${WIDTH}" height="${top}" fill="#fff"/>`,
    ...svg,
    '</svg>\n',
  ].join('\n');
}
