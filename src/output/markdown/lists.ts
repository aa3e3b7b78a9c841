const openEntries = 10;

export function list<T>(items: readonly T[], limit: number, entry: (item: T) => string): string {
  const shown = items.slice(0, limit).map(entry).join("\n");
  return items.length > limit ? `${shown}\n\n_${items.length - limit} more omitted._` : shown;
}

/** A list that stands open, but for the end of a long one. */
export function partlyFolded<T>(
  items: readonly T[],
  limit: number,
  entry: (item: T) => string,
  mostOpen = openEntries,
): string {
  const open = Math.min(limit, mostOpen);
  const rest = folded(`${items.length - open} more`, list(items.slice(open), limit - open, entry));
  return paragraphs(items.slice(0, open).map(entry).join("\n"), rest);
}

export function section<T>(
  title: string,
  items: readonly T[],
  limit: number,
  entry: (item: T) => string,
  mostOpen = openEntries,
): string {
  return items.length === 0 ? "" : paragraphs(`### ${title}`, partlyFolded(items, limit, entry, mostOpen));
}

export function folded(title: string, body: string): string {
  return body && `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}
