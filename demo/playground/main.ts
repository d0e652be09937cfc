import { mount, type View } from 'treeloom';
import { Playground } from './model.ts';
import { Session } from './session.ts';

async function start(): Promise<void> {
  let view: View | undefined = undefined;
  const session = new Session(() => view?.update());
  const firstAddress = location.hash;
  await session.open(firstAddress);
  view = mount(document.querySelector('#playground')!, new Playground(session));
  addEventListener('hashchange', () => session.open(location.hash));
  addEventListener('pagehide', () => session.leave());
  // The visitor may have gone on while the first page loaded.
  if (location.hash !== firstAddress) await session.open(location.hash);
}

await start();
