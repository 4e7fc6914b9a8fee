import { expect, onTestFinished, test } from "vitest";
import { startDnsServer } from "../../../policy/src/testing/dns-server.js";
import { checkList } from "../testing/check-list.js";
import { dotatom } from "../testing/run.js";

async function loopbackDns(zone) {
  const server = await startDnsServer(zone);
  onTestFinished(() => server.close());
  return { queries: server.queries, args: ["--require-mail-server", "--dns-server", server.address] };
}

const mail = { mx: [[10, "mx.mail.test"]] };

test("check refuses a domain that takes no mail", async () => {
  const { args } = await loopbackDns({ "mail.test": mail, "null.test": { mx: [[0, ""]] } });
  const { records } = await checkList("a@mail.test\na@null.test\na@gone.test\n", args);
  expect(records.map(({ issues }) => issues[0]?.code)).toEqual([undefined, "null-mx", "no-such-domain"]);
});

test("a domain is looked up once, however many others come between", async () => {
  const domains = Array.from({ length: 1100 }, (_, index) => `d${index}.test`);
  const { args, queries } = await loopbackDns(Object.fromEntries(domains.map((name) => [name, mail])));
  const stdin = [...domains.map((name) => `a@${name}\n`), "b@D0.test\nc@d0.test\n"].join("");
  expect(await dotatom(["clean", ...args], { stdin })).toMatchObject({ status: 0, stdout: stdin });
  expect(queries.filter((query) => query === "MX d0.test").length).toBe(1);
});

test("a domain without an answer keeps its rows, and is not asked about for each", async () => {
  const { args, queries } = await loopbackDns({ "down.test": { fault: () => "SERVFAIL" } });
  await dotatom(["check", "a@down.test", ...args]);
  const forOneAddress = queries.splice(0).length;
  const kept = Array.from({ length: 600 }, (_, index) => `k${index}@down.test\n`).join("");
  const { stdout, stderr } = await dotatom(["clean", ...args], { stdin: `${kept}a@gone.test\n` });
  expect(stdout).toBe(kept);
  expect(stderr).toContain("Kept with a warning:\n  600  no-dns-answer\n");
  expect(queries.filter((query) => query.endsWith("down.test")).length).toBe(forOneAddress);
});
