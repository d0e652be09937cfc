import purifier from 'dompurify';
import { sanitize } from 'treeloom';
import { race } from './measure.js';
import { timeRefusals } from './sanitizer-limits.js';

export default function run(inputs) {
  const box = document.implementation.createHTMLDocument().createElement('div');
  const races = Object.entries(inputs).map(([title, html]) => {
    const contenders = { treeloom: () => sanitize(html), DOMPurify: () => purifier.sanitize(html) };
    if (box.setHTML) contenders.setHTML = () => (box.setHTML(html), box.innerHTML);
    return [title, race(contenders)];
  });
  return { races, refusals: timeRefusals() };
}
