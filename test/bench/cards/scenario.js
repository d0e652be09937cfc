// A keyed list of cards, with other markup and other calls than the table, so that a renderer cannot be
// tuned to one page. An app gives the action `set(cards)`. A click on a card's checkbox marks it as done.
const CARDS = 500;
const TAGS = ['figs', 'pears', 'plums', 'sloes', 'quinces', 'medlars', 'apples'];

const cardOf = (id) => ({
  id,
  title: `Orchard note ${id}`,
  url: `/notes/${id}`,
  hint: `Open note ${id}`,
  isNew: id % 3 === 0,
  done: id % 4 === 0,
  tags: Array.from({ length: 1 + (id % 4) }, (_, index) => TAGS[(id + index) % TAGS.length]),
  author: { name: `Grower ${id % 40}`, url: `/growers/${id % 40}` },
});

const edited = (card) => ({
  ...card,
  title: `${card.title} !`,
  url: `${card.url}/next`,
  hint: `${card.hint} !`,
  isNew: !card.isNew,
  tags: [...card.tags.slice(1), TAGS.find((tag) => !card.tags.includes(tag))],
});

function expectedOf({ title, url, hint, isNew, done, tags, author }) {
  return [title, url, hint, `Read ${title}`, isNew, done, done, tags, author.name, author.url];
}

function shownBy(card) {
  const link = card.querySelector('h2 a');
  const author = card.querySelector('footer a');
  return [
    link.textContent,
    ...['href', 'title', 'aria-label'].map((name) => link.getAttribute(name)),
    card.querySelector('.badge') !== null,
    card.querySelector('input').checked,
    card.classList.contains('done'),
    Array.from(card.querySelectorAll('.tags li'), (tag) => tag.textContent),
    author.textContent,
    author.getAttribute('href'),
  ];
}

export default function createScenario(container) {
  let cards = [];
  let lastId = 0;
  let clicks = 0;

  const newCards = (length) => Array.from({ length }, () => cardOf(++lastId));
  const change = (next) => () => {
    cards = next();
    const given = structuredClone(cards);
    return (app) => app.set(given);
  };
  const set = (length) => change(() => newCards(length));

  function check() {
    const box = container.querySelectorAll('input')[++clicks];
    cards[clicks].done = !cards[clicks].done;
    return () => box.click();
  }

  return {
    style: '.card { width: 600px } .done { color: gray } .tags li { display: inline }',
    first: set(CARDS),
    operations: {
      check: { plan: check },
      edit: { plan: change(() => cards.map((card, index) => (index % 10 ? card : edited(card)))) },
      'check all': { plan: change(() => cards.map((card) => ({ ...card, done: !cards[0].done }))) },
      move: { plan: change(() => [cards.at(-1), ...cards.slice(0, -1)]) },
      prepend: { plan: change(() => [...newCards(1), ...cards]) },
      replace: { plan: set(CARDS) },
      clear: { plan: set(0), before: set(CARDS) },
      create: { plan: set(CARDS), before: set(0) },
    },
    shown: () => JSON.stringify(Array.from(container.querySelectorAll('.card'), shownBy)),
    expected: () => JSON.stringify(cards.map(expectedOf)),
  };
}
