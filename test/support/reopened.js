/** Markup whose unclosed formatting tags a parser opens again in each of its paragraphs. */
export function reopened(formats, paragraphs) {
  const tags = Array.from({ length: formats }, (_, index) => `<b id=${index}>`);
  return `<p>${tags.join('')}${'<p>x'.repeat(paragraphs)}`;
}
