// The browser may refuse storage, and the page works without it.
type Preference = "theme" | "draft";

export function recall(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`minigql.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`minigql.${name}`, value);
  } catch {
    // It then lasts as long as the page.
  }
}
