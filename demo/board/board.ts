import { sampleThreads } from './sample.ts';
import type { Store } from './store.ts';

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
  topic: string;
  /** The opening post, and then the replies. */
  posts: Post[];
}

export type Draft = Record<string, string>;

export const TOPICS = ['Fruit', 'Vegetables', 'Soil', 'Tools'];

/** The data, and all that changes it. It reads the store each time, so that two tabs never undo each other. */
export class Board {
  readonly #store: Store;
  isSaved = true;

  constructor(store: Store) {
    this.#store = store;
  }

  get threads(): Thread[] {
    const stored = this.#store.read('threads');
    return Array.isArray(stored) && stored.every(isThread) ? stored : structuredClone(sampleThreads);
  }

  thread(id: string | null): Thread | undefined {
    return this.threads.find((thread) => thread.id === id);
  }

  start(title: string, topic: string, html: string): Thread {
    const thread = { id: newId(), title, topic, posts: [newPost(html)] };
    this.#change((threads) => threads.push(thread));
    return thread;
  }

  reply(threadId: string, html: string): void {
    this.#change((threads) => threads.find(({ id }) => id === threadId)?.posts.push(newPost(html)));
  }

  toggleLike(postId: string): void {
    this.#change((threads) => {
      const post = threads.flatMap(({ posts }) => posts).find(({ id }) => id === postId);
      if (post) post.liked = !post.liked;
    });
  }

  draft(name: string): Draft | null {
    const stored = this.#store.read(`draft.${name}`);
    return typeof stored === 'object' ? (stored as Draft | null) : null;
  }

  saveDraft(name: string, draft: Draft | null): void {
    this.#store.write(`draft.${name}`, draft);
  }

  #change(edit: (threads: Thread[]) => void): void {
    const { threads } = this;
    edit(threads);
    this.isSaved = this.#store.write('threads', threads);
  }
}

const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
const newPost = (html: string): Post => ({ id: newId(), html, time: Date.now() });

function isThread(thread: Partial<Thread> | null): boolean {
  const posts = Array.isArray(thread?.posts) ? thread.posts : [];
  const isPost = (post: Post | null): boolean => typeof post?.html === 'string' && Number.isFinite(post.time);
  return typeof thread?.title === 'string' && posts.length > 0 && posts.every(isPost);
}
