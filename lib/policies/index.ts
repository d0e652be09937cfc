export { comment } from './comment.ts';
export { email } from './email.ts';
export { markdown } from './markdown.ts';
export { svg } from './svg.ts';
