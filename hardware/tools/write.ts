// npm run hardware
import { writeFileSync } from 'node:fs';
import { wiringDrawing } from './drawing.js';
import { partsList } from './parts-list.js';

writeFileSync('hardware/wiring.svg', wiringDrawing());
writeFileSync('hardware/parts.csv', partsList());
