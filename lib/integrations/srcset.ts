/** A candidate's URL runs up to white space, and may hold commas. Its size runs up to a comma. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g;

/** The value of a `srcset`, with each URL replaced. */
export function mapSrcset(list: string, replace: (url: string) => string): string {
  return list.replace(CANDIDATE, (_, url: string, size: string) => replace(url) + size);
}
