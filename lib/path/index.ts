export { evaluate, select, type CssPath, type Path } from './compile.ts';
export { css } from './css/selector.ts';
export type { PathOptions, PathValue } from './program.ts';
