// Runs in the page. A scenario is a function of the container that gives:
// - `style`, the page's CSS;
// - `operations`, each `{ plan, before }`. `plan()` works out the data and what must show afterwards,
//   untimed, and gives the function of the app to time. `before` is a plan that sets the stage;
// - `first`, the plan of the first render;
// - `shown()` and `expected()`, whose texts must be equal after each step.

const WARM_UPS = 5;
// Enough for the libraries that draw in a microtask. One that drew later would fail `verify`.
const MICROTASK_TURNS = 4;

const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function liveHeap() {
  globalThis.gc();
  return performance.memory.usedJSHeapSize;
}

/** A user's click finds the page painted and idle, and often just after a collection. */
async function settle() {
  await afterPaint();
  globalThis.gc();
  await afterPaint();
}

async function time(act, app) {
  const start = performance.now();
  act(app);
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, withLayout: performance.now() - start };
}

function verify(scenario, name) {
  if (scenario.shown() !== scenario.expected()) throw new Error(`The page is wrong after "${name}".`);
}

async function timeWarmed(scenario, app, name) {
  const { plan, before } = scenario.operations[name];
  let result;
  for (let pass = 0; pass <= WARM_UPS; pass++) {
    if (before) await time(before(), app);
    const act = plan();
    if (pass === WARM_UPS) await settle();
    result = await time(act, app);
    verify(scenario, name);
  }
  return result;
}

/** The milliseconds of each operation, and the bytes that the app holds after its first render. */
export async function timeScenario(createScenario, start) {
  const container = document.body.appendChild(document.createElement('main'));
  const scenario = createScenario(container);
  document.head.appendChild(document.createElement('style')).textContent = scenario.style;

  // Planned first, so that the data, which is the same for all, is no part of the heap's growth.
  const renderFirst = scenario.first();
  const heapBefore = liveHeap();
  const app = start(container);
  await settle();
  const times = { first: await time(renderFirst, app) };
  const heap = liveHeap() - heapBefore;
  verify(scenario, 'first');

  for (const name of Object.keys(scenario.operations)) times[name] = await timeWarmed(scenario, app, name);
  return { times, heap };
}
