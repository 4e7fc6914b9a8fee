// Repeatable random words, names and addresses.

let state = 1;
export const random = (limit: number): number => (state = (state * 48271) % 0x7fffffff) % limit;
export const pick = <T>(...choices: T[]): T => choices[random(choices.length)] as T;
export const many = <T>(length: number, make: () => T): T[] => Array.from({ length }, make);

/** Drops repeats, and copies each text so that none is a slice or a rope, as after `JSON.parse`. */
export const distinct = (texts: string[]): string[] => JSON.parse(JSON.stringify([...new Set(texts)]));

/** Up to `count` distinct texts. */
export const inputsOf = (make: () => string, count: number = 1000): string[] => distinct(many(count, make));

export const word = (): string => String.fromCharCode(...many(3 + random(7), () => 97 + random(26)));

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const accentedWord = (): string => word().replace(/(?<=^..)./, pick(..."éëüöäñçø"));

export const fullName = (): string => `${capitalized(word())} ${capitalized(word())}`;

export const accentedName = (): string => `${capitalized(accentedWord())} ${capitalized(accentedWord())}`;

export const domain = (): string => `${pick("", "", "mail.")}${word()}.${pick("com", "com", "org", "co.uk")}`;

export const address = (): string =>
  `${pick(word(), word(), `${word()}.${word()}`, word() + random(99))}@${domain()}`;
