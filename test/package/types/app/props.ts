import { component, defineElement, router, type Component, type PageProps } from 'treeloom/app';
import markup from './hit.html?template';
import type { Nodes } from './page.html?template';
import { exactly } from './same.js';

declare const place: Nodes['place'];
const Bare = component(markup);
const Optional = component(markup, (_props: { size?: number }) => {});
const Named = component(markup, (_props: { name: string; onPick?(id: number): void }) => {});

place.include(Bare);
place.include(Optional);
place.include(Named, { name: 'Fig', onPick: (id) => exactly<number>()(id) });
place.include(Bare, undefined, {
  key: 1,
  fallback(node, error, retry) {
    exactly<unknown>()(error);
    node.ref((element) => exactly<HTMLDivElement>()(element));
    node.on('click', retry);
  },
});
// @ts-expect-error: no props
place.include(Named);
// @ts-expect-error: a missing prop
place.include(Named, {});
// @ts-expect-error: a prop of the wrong type
place.include(Named, { name: 1 });
// @ts-expect-error: a mistyped prop
place.include(Optional, { szie: 1 });
// @ts-expect-error: neither a template nor a component
place.include('<p>');

Bare.render();
Named.mount(document.body, { name: 'Fig' }).update({ name: 'Oak' });
// @ts-expect-error: no props
Named.hydrate(document.body);
// @ts-expect-error: a prop of the wrong type
Named.generate({ name: 1 });

const either: Component<{ name: string }>[] = [Named, Bare];
place.include(either[0], { name: 'Fig' });
declare const isOpen: boolean;
place.include(isOpen ? Bare : Optional);
place.include(isOpen ? Named : Bare, { name: 'Fig' });
place.include(isOpen ? markup : Bare);

exactly<string>()(new (defineElement('fig-name', Named, { props: ['name'] }))().name);
// @ts-expect-error: a mistyped prop
defineElement('fig-name', Named, { props: ['nmae'] });

const Tree = component(markup, ({ params }: PageProps<'/trees/:name'>) => {
  exactly<string>()(params.name);
  // @ts-expect-error: a mistyped param
  void params.nmae;
});
const Loose = component(markup, (props: PageProps) => void props.query.get('page'));
router({ '/': Bare, '/trees/:name': Tree, '/old/:name': async () => ({ default: Tree }), '*': Loose });
// @ts-expect-error: the route lacks the page's param
router({ '/trees/:id': Tree });
// @ts-expect-error: the route lacks the lazy page's param
router({ '/trees': async () => ({ default: Tree }) });
// @ts-expect-error: no route gives this prop
router({ '/': Named });
