import { getAttribute } from '#platform';
import { setAttribute } from '#sanitizer-host';
import { parseUrl, type Policy } from './policy.ts';

/** What a player or a map needs. It may not lead the page away, send forms, download or open dialogs. */
const PERMISSIONS = ['allow-scripts', 'allow-same-origin', 'allow-popups', 'allow-presentation'];

/** Whether a frame, whose attributes are clean, is of one of `iframeHosts`. If so, it gets its sandbox. */
export function admitFrame({ iframeHosts }: Policy, frame: Element): boolean {
  const source = getAttribute(frame, 'src') ?? '';
  // Without the slashes, a page would read the address as a relative one.
  if (!/^https:\/\//i.test(source) || !iframeHosts!.has(parseUrl(source)?.host ?? '')) return false;
  // A sandbox of its own may take permissions away.
  const own = getAttribute(frame, 'sandbox')?.toLowerCase().split(/\s+/) ?? PERMISSIONS;
  setAttribute(frame, 'sandbox', PERMISSIONS.filter((each) => own.includes(each)).join(' '));
  return true;
}
