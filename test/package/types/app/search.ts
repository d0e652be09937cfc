import { bind, component, resource, signal } from 'treeloom/app';
import hitMarkup from './hit.html?template';
import markup from './search.html?template';

declare const element: Element;
declare function find(query: string, abort: AbortSignal): Promise<{ id: number; title: string }[]>;

const Hit = component(hitMarkup, (props: { hit: { title: string } }) => ({
  render_link: (node) => (node.content = props.hit.title),
}));

export const Search = component(markup, (props: { start: string }) => {
  const query = signal(props.start); // the set-up runs once for each place in the page
  const hits = resource((abort) => find(query.value, abort), { initial: [] });
  return {
    render_query: (node) => bind(node, query),
    render_wait(node) {
      if (!hits.pending) node.remove();
    },
    render_hit(node) {
      node.repeat((row, hit) => row.include(Hit, { hit }), hits.value, { key: (hit) => hit.id });
    },
  };
});

Search.mount(element, { start: 'figs' });
