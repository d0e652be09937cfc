import { onTestFinished, vi } from 'vitest';
import { Template } from 'treeloom';
import { component, flush } from 'treeloom/app';
import { container } from '../support/dom.ts';

export const define = (markup, setup?, name = 'part.html') =>
  component(Template.from(markup, { name }), setup);

/** Mounts a component. `text` draws what is waiting, and gives the text. */
export function shown(Shown, props?) {
  const element = container();
  const view = Shown.mount(element, props);
  onTestFinished(() => view.unmount());
  return { element, view, text: () => (flush(), element.textContent) };
}

/** The errors that are reported from now on. */
export function reports() {
  const errors = [];
  vi.stubGlobal('reportError', (error) => errors.push(error));
  onTestFinished(() => void vi.unstubAllGlobals());
  return errors;
}

export function fail(message) {
  throw new Error(message);
}
