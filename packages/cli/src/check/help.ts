import { validatorHelp } from "../judging/help.js";
import { listHelp } from "../list-file/list-options.js";

/** What `dotatom check --help` prints. */
export const help = `Usage: dotatom check [OPTIONS] ADDRESS...
       dotatom check [OPTIONS] --file PATH
       dotatom check [OPTIONS] < PATH

Validates e-mail addresses. A file is a list of addresses, or a CSV or TSV
table. Its charset, delimiter, header and address column are detected.

Input:
  --file PATH             Check this file; - is standard input
${listHelp}

Output:
  --format FORMAT         text (the default), jsonl or csv
  --only valid|invalid    Print only these verdicts

${validatorHelp}

Exit status: 0 if all are valid, 1 if some are not, 2 for a wrong call or
unreadable input.
`;
