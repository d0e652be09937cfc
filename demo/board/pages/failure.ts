import { component } from 'treeloom/app';
import { lazyGettext, translator } from '../i18n.ts';
import { withFilters } from './failure.html?template';
import { HEAD } from './head.ts';

export const Failure = component(withFilters(translator), (props: { error: unknown }, self) => {
  console.error(props.error);
  self.inject(HEAD)!.value = { title: lazyGettext('This page could not be shown'), status: 500 };
  // A browser may remember a failed import for as long as the page lasts.
  return { render_retry: (button) => button.on('click', () => location.reload()) };
});
