// @ts-check
// A support desk reads the ticket number and the tenant out of the address that a mail was sent to.
import { strictValidator } from "dotatom";
import { digit, letter, string } from "dotatom/core";

const ticket = string("ticket+").next(digit.atLeast(1).text().map(Number));
const tenant = letter.atLeast(1).text().skip(string(".help.example"));

const support = strictValidator()
  .withLocalPart(ticket, { code: "not-a-ticket", message: "The address names no ticket." })
  .withDomain(tenant, { code: "not-a-tenant", message: "The address names no tenant." })
  .withRule(({ parsed }) => parsed.localPart >= 10, { code: "archived", message: "The ticket is archived." });

for (const text of ["ticket+42@ACME.help.example", "ticket+7@acme.help.example", "kim@example.com"]) {
  const result = support.validate(text);
  if (result.ok) {
    const { localPart, domain } = result.value.parsed;
    console.log(`${text}: ticket ${localPart.toFixed()} of ${domain.toUpperCase()}`);
  }
  for (const { code, message } of result.issues) console.log(`${text}: ${code}: ${message}`);
}
