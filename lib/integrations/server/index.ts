export { fileLoader } from './file-loader.ts';
