/** Names a character as Unicode does: `U+200B`. */
export const codePointName = (character: string): string =>
  `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

/** Makes control and invisible characters visible, so that a message stays one line of plain text. */
export const escapeInvisible = (text: string): string =>
  text.replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (character) => `<${codePointName(character)}>`);
