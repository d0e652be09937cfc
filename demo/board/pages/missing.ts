import { component } from 'treeloom/app';
import { href } from '../addresses.ts';
import { lazyGettext, translator } from '../i18n.ts';
import { HEAD } from './head.ts';
import { withFilters } from './missing.html?template';

export const Missing = component(withFilters(translator), (_, self) => {
  self.inject(HEAD)!.value = { title: lazyGettext('No such thread'), status: 404 };
  return { render_back: (link) => link.setAttribute('href', href('/')) };
});
