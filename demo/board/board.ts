// The data, and all that changes it.
import { computed, signal } from 'treeloom/app';
import { sampleThreads, type Post, type Thread } from './data.ts';
import { read, refresh, write } from './store.ts';

export const isSaved = signal(true);

export const threads = computed((): Thread[] => {
  const stored = read('threads');
  return Array.isArray(stored) && stored.every(isThread) ? stored : sampleThreads;
});

export function startThread(title: string, topic: string, html: string): Thread {
  const thread = { id: newId(), title, topic, posts: [newPost(html)] };
  change((all) => all.push(thread));
  return thread;
}

export function reply(threadId: string, html: string): void {
  change((all) => all.find(({ id }) => id === threadId)?.posts.push(newPost(html)));
}

export function toggleLike(postId: string): void {
  change((all) => {
    const post = all.flatMap(({ posts }) => posts).find(({ id }) => id === postId);
    if (post) post.liked = !post.liked;
  });
}

/** It starts from what is stored now, so that two tabs never undo each other. */
function change(edit: (all: Thread[]) => void): void {
  refresh();
  const all = structuredClone(threads.value);
  edit(all);
  isSaved.value = write('threads', all);
}

const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
const newPost = (html: string): Post => ({ id: newId(), html, time: Date.now() });

function isThread(thread: Partial<Thread> | null): boolean {
  const posts = Array.isArray(thread?.posts) ? thread.posts : [];
  const isPost = (post: Post | null): boolean => typeof post?.html === 'string' && Number.isFinite(post.time);
  return typeof thread?.title === 'string' && posts.length > 0 && posts.every(isPost);
}
