// The names that the app writes into a plan. They stay there, so each is known in every language.

/** One name by language, from `#names`. */
export type OwnName = { en: string } & Record<string, string>;

export function nameIn(name: OwnName, language: string): string {
  return name[language] ?? name.en;
}

export function isOwnName(name: OwnName, text: string | undefined): boolean {
  return Object.values(name).some((each) => each === text);
}
