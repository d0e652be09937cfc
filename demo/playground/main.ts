import { mount, type View } from 'treeloom';
import { Playground } from './model.ts';
import { Session } from './session.ts';

async function start(): Promise<void> {
  let view: View | undefined = undefined;
  const session = new Session(() => view?.update());
  await session.open(location.hash);
  view = mount(document.querySelector('#playground')!, new Playground(session));
  addEventListener('hashchange', () => session.open(location.hash));
  addEventListener('pagehide', () => session.leave());
}

await start();
