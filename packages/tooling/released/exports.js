/** One line for each thing that a program can name: exports, their members, and issue codes. */
function namesIn({ modules, declarations }) {
  const exported = modules.flatMap(({ specifier, exports }) =>
    exports.flatMap(({ name, isValue, members }) => [
      `${specifier}: ${name}`,
      ...(isValue ? [`${specifier}: ${name}, as a value`] : []),
      ...members.map((member) => `${specifier}: ${name}.${member}`),
    ]),
  );
  return new Set([
    ...exported,
    ...declarations.flatMap(({ codes }) => codes.map((code) => `the code ${code}`)),
  ]);
}

/** What the API `before` has and the API `after` lacks. Both come from `readApi`. */
export function missingNames(before, after) {
  const present = namesIn(after);
  return [...namesIn(before)].filter((name) => !present.has(name));
}
