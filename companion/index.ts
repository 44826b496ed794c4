export { VigilError, type VigilErrorCode } from './errors.js';
