// The parts of the playground, as its tests find them.
import { deflateSync } from 'node:zlib';
import { expect } from 'vitest';
import { role } from './visitor.ts';

export const preview = (tab) => tab.frame('iframe:not(.pending)');
export const previewText = (tab) => expect.poll(() => preview(tab).read('main'));
export const editor = (label) => `.cm-content[aria-label="${label}"]`;
export const alertIn = (label) => `.pane:has(${editor(label)}) [role=alert]`;
export const type = (tab, label, text) => tab.fill(editor(label), text);
export const linkTo = (sources, page = 'templates') =>
  `#/${page}/link/1.${deflateSync(JSON.stringify(sources)).toString('base64url')}`;

export async function output(tab, name) {
  await tab.click(role('tab', name));
  return tab.read(role('tabpanel'));
}

export const logged = (tab) => tab.readAll('#log pre', 'textContent');
