export interface Post {
  id: string;
  /** As the user wrote it. It is sanitized when it is shown, so that a later, stricter policy covers old posts. */
  html: string;
  time: number;
  liked?: boolean;
}

export interface Thread {
  id: string;
  title: string;
  /** Its English name, which is also its message in the catalogs. */
  topic: string;
  /** The opening post, and then the replies. */
  posts: Post[];
}

function thread(id: string, topic: string, title: string, posts: [date: string, html: string][]): Thread {
  return {
    id,
    topic,
    title,
    posts: posts.map(([date, html], index) => ({ id: `${id}-${index}`, html, time: Date.parse(date) })),
  };
}

/** What a new board starts with. */
export const sampleThreads = [
  thread('figs', 'Fruit', 'Will a fig in a pot survive the winter?', [
    [
      '2025-10-04T09:20Z',
      '<p>It is two years old and stands on an open balcony. Nights fall to <b>−8 °C</b>.</p>',
    ],
    [
      '2025-10-04T13:05Z',
      '<p>The roots are the weak spot, so:</p><ol><li>lift the pot off the floor,</li><li>wrap it in jute,</li><li>water once a month.</li></ol>',
    ],
    [
      '2025-10-06T17:40Z',
      '<blockquote>water once a month</blockquote><p>And only on a day <em>without</em> frost.</p>',
    ],
  ]),
  thread('compost', 'Soil', 'My compost heap stays cold', [
    ['2025-10-09T08:10Z', '<p>Six weeks of leaves and cardboard, and nothing happens. What is missing?</p>'],
    [
      '2025-10-09T11:30Z',
      '<p><b>Nitrogen.</b> Mix in grass clippings, and keep it as damp as a wrung sponge.</p>',
    ],
  ]),
  thread('beans', 'Vegetables', 'Broad beans: sow in autumn or in spring?', [
    ['2025-09-21T15:00Z', '<p>The packet allows both. Is an earlier crop worth the risk?</p>'],
    ['2025-09-22T07:45Z', '<p>Autumn. The pods set before the blackfly arrive.</p>'],
    ['2025-09-22T19:15Z', '<p>Not on wet clay, where the seed rots.</p>'],
    ['2025-09-24T10:00Z', '<p>Half and half, then. I will report back in June.</p>'],
  ]),
  thread('shears', 'Tools', 'Getting rust off old shears', [
    ['2025-09-28T16:25Z', '<p>A night in vinegar, then wire wool, then oil. They cut like new.</p>'],
  ]),
];
