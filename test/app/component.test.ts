import { signal as coreSignal } from '@preact/signals-core';
import { describe, expect, test, vi } from 'vitest';
import { HTMLSanitizer, Template } from 'treeloom';
import { bind, component, computed, effect, flush, signal } from 'treeloom/app';
import { I18n, Translations, Translator } from 'treeloom/i18n';
import { container, containerWith, fire, inside, withCode } from '../support/dom.ts';
import { define, shown } from './support.ts';

const Counter = define('<button tdi="count"/>', (props) => {
  const count = signal(0);
  return {
    render_count(node) {
      node.content = `${props.label ?? ''}${count.value}`;
      node.on('click', () => count.value++);
    },
  };
});

describe('what runs again', () => {
  test('is what read the signal, together, in a microtask', async () => {
    const [a, b] = [signal(1), signal(1)];
    const runs = [];
    const { element } = shown(
      define('<p tdi="outer"><b tdi="a"/><i tdi="b"/></p>', () => ({
        render_outer: (node) => (runs.push('outer'), node.setAttribute('title', b.value)),
        render_a: (node) => (runs.push('a'), (node.content = a.value)),
        render_b: () => runs.push('b'),
      })),
    );
    runs.length = 0;
    a.value++;
    a.value++;
    expect(element.textContent).toBe('1');
    await Promise.resolve();
    expect([element.textContent, runs.splice(0)]).toEqual(['3', ['a']]);
    b.value++;
    flush();
    expect([inside(element), runs]).toEqual(['<p title="2"><b>3</b><i></i></p>', ['outer']]);
  });

  test('is nothing after a handler, and what a method returns means nothing', () => {
    const render_b = vi.fn((node) => (node.content = 'b'));
    const { element, text } = shown(
      define('<p tdi="a"><b tdi="b"/></p>', () => ({
        render_a: (node) => (node.on('click', () => {}), true),
        render_b,
      })),
    );
    fire(element.firstChild, 'click');
    expect([text(), render_b.mock.calls.length]).toEqual(['b', 1]);
  });

  test("keeps what the parent's method gave the node", () => {
    const count = signal(0);
    const render_a = vi.fn((node) => node.b.setAttribute('id', 'given'));
    const { element, text } = shown(
      define('<p tdi="a"><b tdi="b"/></p>', () => ({
        render_a,
        render_b: (node) => (node.content = count.value),
      })),
    );
    count.value++;
    text();
    expect([inside(element), render_a.mock.calls.length]).toEqual(['<p><b id="given">1</b></p>', 1]);
  });

  test('is only the new and replaced rows of a list that is a signal', () => {
    const item = (id) => ({ id, label: signal(id) });
    const [a, b, c] = [...'abc'].map(item);
    const items = signal([a, b]);
    const runs = [];
    const { text } = shown(
      define('<p tdi="row"/><i tdi=":row">,</i>', () => ({
        render_row(node) {
          runs.push('list');
          node.repeat((row, each) => runs.push(((row.content = each.label.value), each.id)), items, {
            key: ({ id }) => id,
          });
        },
      })),
    );
    runs.length = 0;
    items.value = [c, b, item('a')];
    expect([text(), runs.splice(0)]).toEqual(['c,b,a', ['c', 'a']]);
    b.label.value = 'B';
    a.label.value = 'gone';
    expect([text(), runs]).toEqual(['c,B,a', ['b']]);
  });

  test('includes code that read the index or the item of its row', () => {
    const items = signal([...'abc']);
    const { text } = shown(
      define('<p tdi="row"><b tdi="number"/></p>', () => ({
        render_row: (node) => node.repeat(null, items, { key: (item) => item.toLowerCase() }),
        render_number: (node) => (node.content = node.ctx.index + node.ctx.item),
      })),
    );
    items.value = [...'cB'];
    expect(text()).toBe('0c1B');
  });

  test('is not a component that its parent is about to remove', () => {
    const user = signal({ name: 'Fig' });
    const Name = define('<b tdi="name"/>', () => ({
      render_name: (node) => (node.content = user.value.name),
    }));
    const { text } = shown(
      define('<p tdi="a"><i tdi="b"/></p><p tdi="c"/>', () => ({
        render_a: (node) => user.value || node.remove(),
        render_b: (node) => (node.content = user.value.name),
        render_c: (node) => user.value && node.include(Name),
      })),
    );
    const error = vi.spyOn(console, 'error');
    user.value = null;
    expect([text(), error.mock.calls]).toEqual(['', []]);
    error.mockRestore();
  });

  test('includes code after a memo', () => {
    const [outer, inner] = [signal(0), signal(0)];
    const { text } = shown(
      define('<p tdi="a"/>', () => ({
        render_a: (node) => node.repeat((row) => row.memo() || (row.content = inner.value), [outer.value]),
      })),
    );
    outer.value++;
    flush();
    inner.value++;
    expect(text()).toBe('1');
  });
});

describe('a place', () => {
  test('keeps its state as long as its key, and follows its props', () => {
    const [label, key] = [signal('a'), signal(1)];
    const { element, text } = shown(
      define('<p tdi="a"/>', () => ({
        render_a: (node) => node.include(Counter, { label: label.value }, { key: key.value }),
      })),
    );
    fire(element.querySelector('button'), 'click');
    label.value = 'b';
    expect(text()).toBe('b1');
    key.value++;
    expect(text()).toBe('b0');
  });

  test("works in a plain view, also under its memo, and has new props when the view's update returns", () => {
    const element = container();
    const modelOf = (label) => ({
      render_a: (node) => void (node.memo(label) || node.include(Counter, { label })),
    });
    const view = Template.from('<p tdi="a"/>').mount(element, modelOf('a'));
    view.update();
    fire(element.querySelector('button'), 'click');
    flush();
    expect(element.textContent).toBe('a1');
    view.update(modelOf('b'));
    expect(element.textContent).toBe('b1');
  });

  test('may hold a plain template, which keeps its rules', () => {
    const plain = Template.from('<button tdi="count"/>');
    const model = {
      count: 0,
      render_count(node) {
        node.content = this.count;
        node.on('click', () => this.count++);
      },
    };
    const render_a = vi.fn((node) => node.include(plain, model));
    const { element } = shown(define('<p tdi="a"/>', () => ({ render_a })));
    fire(element.querySelector('button'), 'click');
    expect([element.textContent, render_a.mock.calls.length]).toEqual(['1', 1]);
  });

  test('takes new props through its view, also spread ones, and refuses an assignment', () => {
    let kept;
    const All = define(
      '<p tdi="a"/>',
      (props) => ((kept = props), { render_a: (node) => (node.content = JSON.stringify({ ...props })) }),
    );
    const { view, text } = shown(All, { a: 1 });
    view.update({ b: 2 });
    expect(text()).toBe('{"b":2}');
    expect(() => (kept.b = 3)).toThrow(withCode('invalid-argument'));
  });

  test('injects the nearest value above it', () => {
    const Leaf = define('<b tdi="a"/>', (_, self) => ({
      render_a: (node) => (node.content = self.inject('theme') ?? 'none'),
    }));
    const providing = (value, Inner) =>
      define('<tdi tdi="a"/>', (_, self) => {
        self.provide('theme', `${self.inject('theme') ?? ''}${value}`);
        return { render_a: (node) => node.include(Inner) };
      });
    const Nested = providing('a', providing('b', Leaf));
    expect([Nested.render(), shown(Nested).text(), Leaf.render()]).toEqual([
      '<b>ab</b>',
      'ab',
      '<b>none</b>',
    ]);
  });

  test.each([
    ['unmount', (Shown) => Shown.mount(container()).unmount()],
    ['render', (Shown) => Shown.render()],
    ['generate', (Shown) => [...Shown.generate()]],
    ['a stream that is left early', (Shown) => first(Shown.generate())],
  ])('leaves no subscriber and no effect after %s', (_, use) => {
    let watchers = 0;
    const store = coreSignal([1, 2], { watched: () => watchers++, unwatched: () => watchers-- });
    const log = [];
    const Shown = define('<p tdi="a"/>', (_, self) => {
      const doubled = computed(() => store.value.map((each) => each * 2));
      effect(() => (void store.value, () => log.push('effect')));
      self.onCleanup(() => log.push('cleanup'));
      return { render_a: (node) => node.repeat((row) => (row.content = store.value.length), doubled) };
    });
    use(Shown);
    expect([watchers, [...new Set(log)].sort()]).toEqual([0, ['cleanup', 'effect']]);
  });
});

function first(chunks) {
  for (const chunk of chunks) return chunk;
}

test('a component hydrates what it rendered', () => {
  const element = containerWith(Counter.render({ label: '<' }));
  const button = element.firstChild;
  Counter.hydrate(element, { label: '<' });
  fire(button, 'click');
  flush();
  expect([element.firstChild === button, inside(element)]).toEqual([true, '<button>&lt;1</button>']);
});

test('two streams share no state', () => {
  const List = define('<i tdi="a"/>', (props) => {
    const name = signal(props.name);
    return { render_a: (node) => node.repeat((row) => (row.content = name.value), [1, 2]) };
  });
  const [a, b] = ['a', 'b'].map((name) => List.generate({ name }));
  expect([a, b, a, b].map((chunks) => chunks.next().value).join('')).toBe('<i>a</i><i>b</i><i>a</i><i>b</i>');
});

test('clean markup follows its signal', () => {
  const html = signal('<b onclick="a()">a</b>');
  const sanitizer = new HTMLSanitizer();
  const { element } = shown(
    define('<div tdi="a"/>', () => ({ render_a: (node) => (node.content = sanitizer.toMarkup(html.value)) })),
  );
  html.value = '<i onclick="b()">b</i>';
  flush();
  expect(inside(element)).toBe('<div><i>b</i></div>');
});

test('a change of language keeps the state of components, also below one that is not translated', () => {
  const i18n = new I18n({
    translations: { de: new Translations({ messages: { Clicks: 'Klicks', Title: 'Titel' } }) },
  });
  const translated = (source, setup) =>
    component(Template.from(source, { filters: [new Translator(i18n)] }), setup);
  const Frame = define('<section><slot></slot></section>');
  const Inner = translated('<div tdi="frame">Clicks<p tdi="a"/></div>', () => ({
    render_frame: (node) => node.include(Frame),
    render_a: (node) => node.include(Counter),
  }));
  const { element, view, text } = shown(
    define('<tdi tdi="a"/>', () => ({ render_a: (node) => node.include(Inner) })),
  );
  const button = element.querySelector('button');
  fire(button, 'click');
  i18n.setLocale('de');
  view.update();
  expect([text(), element.querySelector('button') === button]).toEqual(['Klicks1', true]);
});

test.each([
  [() => component('<p>', () => ({})), 'Template.from'],
  [() => component(Template.from(''), {}), 'set-up'],
  [() => define('', async () => ({})).render(), 'resource()'],
])('mistake %# gets its remedy', (call, remedy) => expect(call).toThrow(remedy));

test("a field takes a signal's next value right after a flush", () => {
  const text = signal('');
  const { element } = shown(
    define('<input tdi="a">', () => ({
      render_a(node) {
        node.setProperty('value', text.value);
        node.on('input', ({ target }) => (text.value = target.value.toUpperCase()));
      },
    })),
  );
  const field = element.firstChild;
  field.value = 'a';
  fire(field, 'input');
  flush();
  expect(field.value).toBe('A');
  text.value = 'b';
  flush();
  expect(field.value).toBe('b');
});

test('a change of language reaches the page with the next signal, and later signals still do', () => {
  const translator = new Translator();
  const count = signal(0);
  const { text } = shown(
    component(Template.from('<p>Clicks</p><b tdi="a"/>', { filters: [translator] }), () => ({
      render_a: (node) => (node.content = count.value),
    })),
  );
  translator.translations = new Translations({ messages: { Clicks: 'Klicks' } });
  expect([1, 2].map((value) => ((count.value = value), text()))).toEqual(['Klicks1', 'Klicks2']);
});

test('a prop that is handed down through 300 components is no update loop', () => {
  const Deep = define('<tdi tdi="a"/>', (props) => ({
    render_a: (node) =>
      props.depth
        ? node.include(Deep, { depth: props.depth - 1, text: props.text })
        : (node.content = props.text),
  }));
  const { view, text } = shown(Deep, { depth: 300, text: 'old' });
  view.update({ depth: 300, text: 'new' });
  expect(text()).toBe('new');
});

test('a signal where a value belongs is read', () => {
  const on = signal(false);
  const { element } = shown(
    define('<button tdi="a"/>', () => ({
      render_a(node) {
        node.content = on;
        node.setAttribute('disabled', on);
        node.toggleClass('on', on);
      },
    })),
  );
  expect(inside(element)).toBe('<button>false</button>');
  on.value = true;
  flush();
  expect(inside(element)).toBe('<button class="on" disabled>true</button>');
});

test.each([
  [{ async render_a() {} }, 'resource()'],
  [{ render_tilte() {} }, 'render_tilte fills no node. Did you mean "render_title"?'],
])('mistake %# in a model gets a warning', (model, expected) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const Mistaken = define('<p tdi="a"><b tdi="title"/></p>', () => model);
  Mistaken.render();
  shown(Mistaken);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(expected)]]);
  warn.mockRestore();
});

test('bind refuses a computed at once', () => {
  const Bound = define('<input tdi="a">', () => ({
    render_a: (node) =>
      bind(
        node,
        computed(() => ''),
      ),
  }));
  expect(() => Bound.render()).toThrow('part.html:1:1: bind() needs a signal that can be set');
});
