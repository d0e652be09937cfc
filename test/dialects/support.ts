import { expect } from 'vitest';
import { MarkupTemplate, TextTemplate, ViewTemplate } from 'treeloom/dialects';

/** Renders whole, as a stream and in chunks; checks that all agree, and gives the string. */
export function markup(source, data?, options?) {
  const template = new MarkupTemplate(source, options);
  const html = template.render(data);
  expect(template.generate(data).render()).toBe(html);
  expect([...template.serialize(data)].join('')).toBe(html);
  return html;
}

export function text(source, data?, options?) {
  const template = new TextTemplate(source, options);
  const result = template.render(data);
  expect(template.generate(data).render()).toBe(result);
  return result;
}

export const view = (source, data?, options?) => new ViewTemplate(source, options).render(data);

/** The value of an expression. */
export function valueOf(expression, data?, options?) {
  let value;
  const globals = { keep: (given) => void (value = given) };
  new TextTemplate(`\${keep(${expression})}`, { ...options, globals }).render(data);
  return value;
}

/** `file:line:column code` of what a function throws. */
export function failure(run) {
  try {
    run();
  } catch (error) {
    return `${error.file}:${error.line}:${error.column} ${error.code}`;
  }
  return 'nothing thrown';
}
