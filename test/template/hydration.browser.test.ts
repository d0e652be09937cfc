import { expect, test, vi } from 'vitest';
import { Template } from 'treeloom';
import { container } from '../support/dom.ts';
import { click, pause } from '../support/user.ts';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAAAAACH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

function served(markup, model = {}) {
  const element = container();
  const template = Template.from(markup);
  element.setHTMLUnsafe(template.render(model));
  // Unlike a page load, this call wakes no custom element in Firefox.
  customElements.upgrade(element);
  return [element.firstChild, () => template.hydrate(element, model)];
}

test.each(['details', 'dialog'])(
  'an opened <%s> stays open, and its toggle reaches the model',
  async (name) => {
    let open = false;
    const [element, hydrate] = served(`<${name} tdi="it">Text</${name}>`, {
      render_it(node) {
        node.setProperty('open', open);
        node.on('toggle', (event) => (open = event.newState === 'open'));
      },
    });
    element.open = true;
    await pause();
    const view = hydrate();
    expect([element.open, open]).toEqual([true, true]);
    open = false;
    view.update();
    expect(element.open).toBe(false);
  },
);

test('a property that the server could not write is set', () => {
  const [element, hydrate] = served('<details tdi="it"/>', {
    render_it: (node) => node.setProperty('open', true),
  });
  hydrate();
  expect(element.open).toBe(true);
});

test('images that have loaded or failed tell their handlers, once', async () => {
  const heard = [];
  const [first, hydrate] = served(`<img tdi="it" id="a" src="${PIXEL}"><img tdi="it" id="b" src="data:,">`, {
    render_it(node) {
      for (const type of ['load', 'error']) node.on(type, ({ target }) => heard.push(`${target.id} ${type}`));
    },
  });
  await expect.poll(() => first.complete && first.nextSibling.complete).toBe(true);
  await pause(50);
  hydrate().update();
  await pause(50);
  expect(heard).toEqual(['a load', 'b error']);
});

test('a custom element keeps its own attributes and children, and the nodes in it work', () => {
  customElements.define(
    'x-panel',
    class extends HTMLElement {
      connectedCallback() {
        const box = document.createElement('div');
        box.append(...this.childNodes);
        this.append(Object.assign(document.createElement('h2'), { textContent: 'Own' }), box);
        this.setAttribute('state', 'ready');
        this.classList.add('awake');
      }
    },
  );
  const model = {
    count: 1,
    render_panel: (node) => node.toggleClass('many', model.count > 1) && undefined,
    render_count: (node) => void (node.content = model.count),
  };
  const [element, hydrate] = served(
    '<x-panel tdi="panel" state="new">Count: <b tdi="count"/></x-panel>',
    model,
  );
  const html = element.outerHTML;
  const view = hydrate();
  expect(element.outerHTML).toBe(html);
  model.count++;
  view.update();
  expect(element.outerHTML).toBe(html.replace('1', '2').replace('awake', 'awake many'));
});

test('a theme that a script has put on <html> stays', () => {
  const page = Template.from('<!doctype html><html tdi="html" class="site"><body><p>Text');
  const modelOf = (lang) => ({
    render_html: (node) => (node.setAttribute('lang', lang), void node.toggleClass(lang)),
  });
  const tree = new DOMParser().parseFromString(page.render(modelOf('en')), 'text/html');
  const { documentElement: html } = tree;
  html.classList.add('dark');
  tree.body.dataset.theme = 'dark';
  page.hydrate(tree, modelOf('en')).update(modelOf('de'));
  expect([html.className, html.lang, tree.body.dataset.theme]).toEqual(['site dark de', 'de', 'dark']);
});

test('nodes in a declarative shadow root and beside it work', async () => {
  const items = [1];
  const source =
    '<div><template shadowrootmode="open"><button tdi="add">+</button><i tdi="row"/></template><b tdi="row"/></div>';
  const [element, hydrate] = served(source, {
    render_add: (node) => node.on('click', () => items.push(2)),
    render_row: (node) => node.repeat((row, item) => void (row.content = item), items),
  });
  hydrate();
  element.shadowRoot.firstChild.click();
  expect([element.shadowRoot.textContent, element.innerHTML]).toEqual(['+12', '<b>1</b><b>2</b>']);
});

test('a closed shadow root gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const [element, hydrate] = served(
    '<div tdi="it"><template shadowrootmode="closed"><b tdi="b"/></template></div>',
  );
  hydrate();
  expect([element.innerHTML, warn.mock.calls.join()]).toEqual([
    '',
    expect.stringContaining('shadowrootmode="open"'),
  ]);
  warn.mockRestore();
});

test('a refused radio button goes back to the choice that the server sent', async () => {
  const [first, hydrate] = served('<input type="radio" name="r" tdi="it">', {
    render_it: (node) =>
      node.repeat(
        (row, checked) => (row.setProperty('checked', checked), row.on('change', () => {})),
        [true, false],
      ),
  });
  await click(first.nextSibling);
  hydrate();
  await expect.poll(() => [first.checked, first.nextSibling.checked]).toEqual([true, false]);
});

test('what the model says of a custom element is repaired', () => {
  customElements.define('x-plain', class extends HTMLElement {});
  const template = Template.from('<x-plain tdi="it"><p tdi="row"/></x-plain>');
  const modelOf = (busy, items) => ({
    render_it(node) {
      node.setAttribute('disabled', busy);
      node.toggleClass('busy', busy);
      node.row.repeat(null, items);
    },
  });
  const element = container();
  element.innerHTML = template.render(modelOf(true, [1, 2, 3]));
  template.hydrate(element, modelOf(false, [1]));
  expect(element.innerHTML).toBe('<x-plain><p></p></x-plain>');
});

test('typed text in an editable element, a dragged size and an open popover stay, and reach the model', () => {
  const heard = [];
  const [editable, hydrate] = served(
    '<p contenteditable tdi="it">a</p><textarea></textarea><div popover tdi="it"/>',
    {
      render_it: (node) => ['input', 'toggle'].forEach((type) => node.on(type, () => heard.push(type))),
    },
  );
  const [, textarea, popover] = editable.parentNode.children;
  editable.append('b');
  textarea.style.height = '90px';
  popover.showPopover();
  hydrate();
  expect([editable.textContent, textarea.style.height, heard]).toEqual(['ab', '90px', ['input', 'toggle']]);
});

test('a listener that captures hears of the images inside it that have failed', async () => {
  const heard = vi.fn();
  const [element, hydrate] = served('<p tdi="it"><img src="data:,"></p>', {
    render_it: (node) => node.on('error', heard, { capture: true }),
  });
  await expect.poll(() => element.firstChild.complete).toBe(true);
  await pause(50);
  hydrate();
  expect(heard).toHaveBeenCalledOnce();
});
