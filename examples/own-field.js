// @ts-check
// A header field of your own, such as `X-Ticket: 42; queue=billing`, with a finding of its own.
import { lenient, strict } from "dotatom";
import { digit, seq, string } from "dotatom/core";
import { fieldFindings, parameters, parseHeaders, readField } from "dotatom/headers";

// The tier is one of the ladder's, so the ladder's policies know what to do with the code.
const tickets = fieldFindings.extend({
  "hash-before-ticket": { tier: "obsolete", message: "Write the ticket's number without a #." },
});

const hash = tickets.flag(string("#"), "hash-before-ticket");
const number = hash.fallback().next(digit.atLeast(1).text().map(Number));
const ticket = seq(number, parameters).map(([id, named]) => ({ id, queue: named.get("queue") ?? "general" }));

const message = [
  "Subject: Your invoice",
  "X-Ticket: 42 (reopened);",
  " queue*=utf-8''f%C3%A4llig",
  "X-Ticket: #7",
  "X-Ticket: none",
].join("\r\n");

const headers = parseHeaders(message, { readers: { "x-ticket": (raw) => readField(ticket, raw) } });

for (const field of headers.getAll("X-Ticket")) {
  console.log(field.value ? `ticket ${field.value.id} in ${field.value.queue}` : "no ticket");
  for (const [name, policy] of Object.entries({ strict, lenient })) {
    const { ok, issues } = tickets.judge(policy, field);
    console.log(`  ${name}: ${ok ? "accepted" : issues[0]?.message}`);
  }
}
