import { Template } from 'treeloom';

const byline = Template.from(`
  <span class="byline">
    Written by <a tdi="author" rel="author">Name</a>
  </span>
`);

const list = Template.from(`
  <section class="cards">
    <article tdi="card" class="card">
      <header>
        <h2><a tdi="link">Title</a></h2>
        <span tdi="badge" class="badge">New</span>
      </header>
      <label>
        <input tdi="done" type="checkbox">
        Done
      </label>
      <ul class="tags">
        <li tdi="tag">Tag</li>
      </ul>
      <footer tdi="footer"></footer>
    </article>
  </section>
`);

const bylineModel = (author) => ({
  render_author(node) {
    node.setAttribute('href', author.url);
    node.content = author.name;
  },
});

function fillTag(node, tag) {
  node.content = tag;
}

function fillCard(node, card) {
  node.toggleClass('done', card.done);
  node.link.setAttribute('href', card.url);
  node.link.setAttribute('title', card.hint);
  node.link.setAttribute('aria-label', `Read ${card.title}`);
  node.link.content = card.title;
  if (!card.isNew) node.badge.remove();
  node.done.setProperty('checked', card.done);
  node.done.on('change', (event) => (card.done = event.target.checked));
  node.tag.repeat(fillTag, card.tags);
  node.footer.include(byline, bylineModel(card.author));
}

export default function start(container) {
  let cards = [];
  const view = list.mount(container, {
    render_card(node) {
      node.repeat(fillCard, cards, { key: (card) => card.id });
    },
  });
  return {
    set(given) {
      cards = given;
      view.update();
    },
  };
}
