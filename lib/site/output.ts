import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { TreeloomError } from '../dom/errors.ts';
import { fileError } from '../files/errors.ts';
import { isWithin, statOf } from '../files/paths.ts';
import { MANIFEST, manifestText, type Manifest } from './manifest.ts';
import { foldersOf } from './paths.ts';
import type { Report } from './report.ts';

/** Gathers a build's files aside, and puts them in place only when all are ready. */
export class Output {
  readonly #folder: string;
  readonly #report: Report;
  readonly #last: Manifest;
  readonly #next: Manifest = new Map();
  /** For each path, what it is made from. */
  readonly #origins = new Map([[MANIFEST, "the list of the build's files"]]);
  /** For each changed path, where its new content waits. */
  readonly #staged = new Map<string, string>();
  readonly #created: string | undefined;
  readonly #stage: string;

  constructor(folder: string, last: Manifest, report: Report) {
    this.#folder = folder;
    this.#last = last;
    this.#report = report;
    this.#created = writing(folder, () => fs.mkdirSync(folder, { recursive: true }));
    // In the output folder, since a rename cannot cross file systems.
    this.#stage = writing(folder, () => fs.mkdtempSync(join(folder, '.treeloom-')));
  }

  write(path: string, origin: string, content: string): void {
    this.#add(path, origin, createHash('sha256').update(content).digest('hex'), (to) =>
      fs.writeFileSync(to, content),
    );
  }

  copy(path: string, file: string): void {
    this.#add(path, file, hashOf(file), (to) => fs.copyFileSync(file, to));
  }

  /** Replaces the last build with this one. If a step fails, those before it are undone. */
  commit(): { written: string[]; removed: string[] } {
    // A file that was changed since is no longer the build's own.
    const removed = [...this.#last]
      .filter(([path, hash]) => !this.#next.has(path) && this.#hashAt(path) === hash)
      .map(([path]) => path);
    this.#checkFolders(removed);
    this.#report.stopIfFailed();
    const written = [...this.#staged.keys()];
    this.#stageFile(MANIFEST, (to) => fs.writeFileSync(to, manifestText(this.#next)));

    const moves: [from: string, to: string][] = [];
    const move = (from: string, to: string): void => {
      fs.mkdirSync(dirname(to), { recursive: true });
      fs.renameSync(from, to);
      moves.push([from, to]);
    };
    const retire = (target: string): void => move(target, join(this.#stage, `old-${moves.length}`));
    try {
      for (const path of removed) writing(this.#at(path), () => retire(this.#at(path)));
      this.#prune(removed);
      for (const [path, staged] of this.#staged) {
        writing(this.#at(path), () => {
          if (statOf(this.#at(path))?.isFile()) retire(this.#at(path));
          move(staged, this.#at(path));
        });
      }
    } catch (error) {
      for (const [from, to] of moves.splice(0).reverse()) {
        if (statOf(from)?.isDirectory()) this.#prune(written);
        move(to, from);
      }
      this.#prune(written);
      throw error;
    }
    return { written, removed };
  }

  /** Clears away what was set aside, and a new output folder that stayed empty. */
  close(): void {
    fs.rmSync(this.#stage, { recursive: true, force: true });
    if (this.#created) removeIfEmpty(this.#folder);
  }

  #add(path: string, origin: string, hash: string, save: (to: string) => void): void {
    const rival = this.#origins.get(path);
    if (rival) return this.#clash(origin, rival, path);
    this.#origins.set(path, origin);
    const present = this.#hashAt(path);
    const isOwn = present === undefined || this.#last.has(path);
    if (isOwn) this.#next.set(path, hash);
    if (present === hash) return;
    if (isOwn) return this.#stageFile(path, save);
    const message = `No build wrote this file, and ${origin} would replace it. Move it, or build into another folder.`;
    this.#report.fail('foreign-file', message, { file: this.#at(path) });
  }

  #stageFile(path: string, save: (to: string) => void): void {
    const staged = join(this.#stage, `new-${this.#staged.size}`);
    writing(this.#at(path), () => save(staged));
    this.#staged.set(path, staged);
  }

  #clash(origin: string, rival: string, path: string): void {
    const message = `This file and ${rival} both need "${path}" in the output. Rename one, or change its "slug", "url" or "save_as".`;
    this.#report.fail('duplicate-output', message, { file: origin });
  }

  #checkFolders(removed: string[]): void {
    const folded = new Map<string, string>();
    for (const [path, origin] of this.#origins) {
      // Some file systems would keep only one of two names that differ in case.
      const twin = folded.get(path.toLowerCase().normalize());
      if (twin) this.#clash(origin, twin, path);
      folded.set(path.toLowerCase().normalize(), origin);
      for (const folder of foldersOf(path)) {
        if (this.#origins.has(folder)) this.#clash(origin, this.#origins.get(folder)!, folder);
      }
    }
    const root = fs.realpathSync(this.#folder);
    const touched = [...this.#staged.keys(), ...removed];
    for (const path of new Set(touched.flatMap((each) => [each, ...foldersOf(each)]))) {
      const file = this.#at(path);
      if (statOf(file) && !isWithin(root, fs.realpathSync(file))) {
        this.#report.fail('outside-output', 'This link leads out of the output folder. Remove it.', { file });
      }
    }
  }

  /** Removes the folders above these paths that are now empty. */
  #prune(paths: string[]): void {
    for (const path of paths) for (const folder of foldersOf(path)) removeIfEmpty(this.#at(folder));
  }

  #at(path: string): string {
    return join(this.#folder, path);
  }

  #hashAt(path: string): string | undefined {
    return statOf(this.#at(path))?.isFile() ? hashOf(this.#at(path)) : undefined;
  }
}

let chunk: Buffer | undefined;

/** Reads in chunks, since a static file may be a video. */
function hashOf(file: string): string {
  const hash = createHash('sha256');
  let descriptor: number | undefined;
  chunk ??= Buffer.allocUnsafe(1 << 16);
  try {
    descriptor = fs.openSync(file, 'r');
    for (let size; (size = fs.readSync(descriptor, chunk));) hash.update(chunk.subarray(0, size));
    return hash.digest('hex');
  } catch (error) {
    throw fileError('unreadable-file', file, error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

function removeIfEmpty(folder: string): void {
  try {
    fs.rmdirSync(folder);
  } catch {
    // It holds other files, or is gone already.
  }
}

function writing<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof TreeloomError ? error : fileError('unwritable-file', file, error);
  }
}
