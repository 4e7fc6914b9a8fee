// Every look-up here is given `servers` on loopback or a fake `resolver`: none may reach the system's.

import { Resolver } from "node:dns/promises";
import { getEventListeners } from "node:events";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { mailServerLookup, requireMailServer } from "./dns.js";
import { lenient, validator } from "./index.js";
import { startDnsServer } from "./testing/dns-server.js";

const zone = {
  "mx.test": {
    mx: [
      [20, "b.mx.test"],
      [5, "a.mx.test"],
    ],
  },
  "a.test": { a: true },
  "aaaa.test": { aaaa: true },
  "null.test": { mx: [[0, "."]], a: true, aaaa: true },
  "mixed.test": {
    mx: [
      [0, "."],
      [10, "a.mx.test"],
    ],
  },
  "bare.test": {},
  "alias-mx.test": { cname: "mx.test" },
  "alias-a.test": { cname: "a.test" },
  "alias-bare.test": { cname: "bare.test" },
  "xn--caf-dma.test": { mx: [[1, "a.mx.test"]] },
  "broken.test": { fault: () => "SERVFAIL" },
  "refused.test": { fault: () => "REFUSED" },
  "silent.test": { fault: () => "silence" },
  "no-aaaa-reply.test": { a: true, fault: (type) => (type === "AAAA" ? "silence" : undefined) },
  "broken-a.test": { fault: (type) => (type === "A" ? "SERVFAIL" : undefined) },
  "flaky.test": { mx: [[1, "a.mx.test"]], fault: (_, count) => (count < 3 ? "SERVFAIL" : undefined) },
};

async function serve(entries = zone) {
  const server = await startDnsServer(entries);
  onTestFinished(server.close);
  return { queries: server.queries, servers: [server.address] };
}

const checker = (options) => validator(lenient).withAsyncRule(requireMailServer(options));

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("against a DNS server", () => {
  test.each([
    ["mx.test", "mx", ["a.mx.test", "b.mx.test"]],
    ["alias-mx.test", "mx", ["a.mx.test", "b.mx.test"]],
    ["mixed.test", "mx", ["a.mx.test"]],
    ["CAFÉ.test.", "mx", ["a.mx.test"]],
    ["a.test", "implicit-mx", ["a.test"]],
    ["aaaa.test", "implicit-mx", ["aaaa.test"]],
    ["alias-a.test", "implicit-mx", ["alias-a.test"]],
    ["no-aaaa-reply.test", "implicit-mx", ["no-aaaa-reply.test"]],
    ["null.test", "null-mx", []],
    ["bare.test", "no-mail-server", []],
    ["alias-bare.test", "no-mail-server", []],
    ["absent.test", "no-such-domain", []],
    ["broken.test", "no-dns-answer", []],
    ["refused.test", "no-dns-answer", []],
    ["broken-a.test", "no-dns-answer", []],
  ])("%s is %s", async (domain, status, hosts) => {
    const { servers } = await serve();
    expect(await mailServerLookup({ servers })(domain)).toEqual({ status, hosts });
  });

  test("a domain whose only MX is the root takes no mail, and its addresses are not asked for", async () => {
    const { servers, queries } = await serve();
    expect(await checker({ servers }).validateAsync("kim@null.test")).toMatchObject({
      ok: false,
      issues: [{ code: "null-mx", severity: "error", start: 4, end: 13 }],
    });
    expect(queries).toEqual(["MX null.test"]);
  });

  test("a domain with an A record and no MX takes mail, unless an MX is demanded", async () => {
    const { servers } = await serve();
    expect(await checker({ servers }).validateAsync("kim@a.test")).toMatchObject({ ok: true, issues: [] });
    const demanding = checker({ servers, requireMx: true });
    expect(await demanding.isValidAsync("kim@mx.test")).toBe(true);
    for (const text of ["kim@a.test", "kim@broken-a.test"]) {
      expect(await demanding.validateAsync(text)).toMatchObject({
        ok: false,
        issues: [{ code: "missing-mx" }],
      });
    }
  });

  test("silence is a warning, or an error on request", async () => {
    const { servers } = await serve();
    expect(await checker({ servers, timeout: 50 }).validateAsync("kim@silent.test")).toMatchObject({
      ok: true,
      issues: [{ code: "no-dns-answer", severity: "warning" }],
    });
    expect(await checker({ servers, timeout: 50, noAnswer: "error" }).isValidAsync("kim@silent.test")).toBe(
      false,
    );
  });

  test("every spelling of a domain is one query for its ASCII form", async () => {
    const { servers, queries } = await serve();
    const check = checker({ servers });
    for (const domain of [
      "café.test",
      "XN--CAF-DMA.test",
      "ｃａｆé。test。",
      "(x)café. test (y)",
      "café.test.",
    ]) {
      expect(await check.validateAsync(`kim@${domain}`)).toMatchObject({ ok: true, issues: [] });
    }
    expect(queries).toEqual(["MX xn--caf-dma.test"]);
  });

  test("literals and names that DNS cannot hold are judged without a query", async () => {
    const { servers, queries } = await serve();
    const check = checker({ servers });
    expect(await check.isValidAsync("kim@[192.0.2.1]")).toBe(true);
    expect(await check.isValidAsync("kim@[IPv6:2001:db8::1]")).toBe(true);
    for (const domain of ["[mx.test]", "mx.test/x", `${"a".repeat(64)}.test`, `${"a.".repeat(200)}test`]) {
      expect((await check.validateAsync(`kim@${domain}`)).issues).toMatchObject([{ code: "no-such-domain" }]);
    }
    expect(queries).toEqual([]);
  });

  test.each([
    ...["localhost", "LocalHost", "mail.localhost", "localhost.localdomain", "invalid", "ms1.msv1.invalid"],
    ...["0.0.0.0", "0", "127.0.0.1", "127.1.2.3"],
  ])("the MX %s is no mail server, whatever the domain's addresses", async (host) => {
    const { servers } = await serve({
      "only.test": { mx: [[0, host]], a: true },
      "also.test": {
        mx: [
          [0, host],
          [10, "a.mx.test"],
        ],
      },
    });
    const lookUp = mailServerLookup({ servers });
    expect(await lookUp("only.test")).toEqual({ status: "no-mail-server", hosts: [] });
    expect(await lookUp("also.test")).toEqual({ status: "mx", hosts: ["a.mx.test"] });
  });

  test.each(["localhost.mx.test", "notlocalhost", "invalid.test", "127.0.0.1.mx.test", "192.0.2.1"])(
    "the MX %s counts",
    async (host) => {
      const { servers } = await serve({ "only.test": { mx: [[0, host]] } });
      expect(await mailServerLookup({ servers })("only.test")).toEqual({ status: "mx", hosts: [host] });
    },
  );

  test("a name with broken Punycode does not exist, and the root is not asked in its place", async () => {
    const { servers, queries } = await serve({ "": { mx: [[1, "a.mx.test"]] } });
    const lookUp = mailServerLookup({ servers });
    for (const domain of ["xn--a.test", "mail.XN--A.test", "a.xn--", "xn--1ug.test", "xn--abc-.test"]) {
      expect((await lookUp(domain)).status).toBe("no-such-domain");
    }
    expect(queries).toEqual([]);
  });

  test("an answer counts until the deadline, though `node:dns` gives up after five seconds", async () => {
    const delay = 6500;
    const { servers } = await serve({
      "mx.test": { ...zone["mx.test"], delay },
      "a.test": { a: true, delay },
      "gone.test": { fault: () => "NXDOMAIN", delay },
      "silent.test": zone["silent.test"],
    });
    const found = await Promise.all([
      mailServerLookup({ servers, timeout: 12_000 })("mx.test"),
      mailServerLookup({ servers, timeout: 12_000, retries: 0 })("gone.test"),
      mailServerLookup({ servers, timeout: 30_000 })("a.test"),
      mailServerLookup({ servers, timeout: 6000 })("silent.test"),
    ]);
    expect(found).toEqual([
      { status: "mx", hosts: ["a.mx.test", "b.mx.test"] },
      { status: "no-such-domain", hosts: [] },
      { status: "implicit-mx", hosts: ["a.test"] },
      { status: "no-dns-answer", hosts: [] },
    ]);
  });

  test("neither ten retries nor many look-ups under one signal make Node warn of a leak", async () => {
    const emitWarning = vi.spyOn(process, "emitWarning");
    const { servers } = await serve({ "silent.test": zone["silent.test"] });
    const { signal } = new AbortController();
    const lookUp = mailServerLookup({ servers, retries: 10, timeout: 1000 });
    await Promise.all(Array.from({ length: 12 }, () => lookUp("silent.test", { signal })));
    expect(emitWarning).not.toHaveBeenCalled();
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  test("search domains are not tried", async () => {
    vi.stubEnv("LOCALDOMAIN", "test");
    const { servers, queries } = await serve();
    expect((await mailServerLookup({ servers })("mx")).status).toBe("no-such-domain");
    expect(queries).toEqual(["MX mx"]);
  });

  test.each([
    [0, "no-dns-answer"],
    [1, "no-dns-answer"],
    [2, "mx"],
  ])("with %i retries, a server that fails twice gives %s", async (retries, status) => {
    const { servers, queries } = await serve();
    expect((await mailServerLookup({ servers, retries })("flaky.test")).status).toBe(status);
    expect(queries).toHaveLength(retries + 1);
  });

  test("a retry goes to the next server", async () => {
    const dead = await serve({ "mx.test": { fault: () => "silence" } });
    const alive = await serve();
    const lookUp = mailServerLookup({
      servers: [...dead.servers, ...alive.servers],
      timeout: 4000,
      retries: 10,
    });
    expect((await lookUp("mx.test")).status).toBe("mx");
    expect(dead.queries[0]).toBe("MX mx.test");
  });

  test("an abort rejects the validation and cancels its query", async () => {
    const controller = new AbortController();
    const reason = new Error("The form was closed");
    const fault = () => {
      controller.abort(reason);
      return "silence";
    };
    const { servers } = await serve({ "slow.test": { fault } });
    const resolveMx = vi.spyOn(Resolver.prototype, "resolveMx");
    const check = checker({ servers, timeout: 600_000 });
    await expect(check.validateAsync("kim@slow.test", controller)).rejects.toBe(reason);
    await expect(resolveMx.mock.results[0].value).rejects.toMatchObject({ code: "ECANCELLED" });
    expect(resolveMx).toHaveBeenCalledOnce();
  });

  test("a resolver of Node's own can be passed, and is left running", async () => {
    const resolver = new Resolver();
    resolver.setServers((await serve()).servers);
    const cancel = vi.spyOn(resolver, "cancel");
    expect((await mailServerLookup({ resolver })("null.test")).status).toBe("null-mx");
    expect(cancel).not.toHaveBeenCalled();
  });
});

const records = [{ exchange: "mail.test", priority: 1 }];
const never = () => new Promise(() => {});
const after = (delay) => () => new Promise((resolve) => setTimeout(resolve, delay, records));
const fake = (resolveMx = async () => records) => ({
  resolveMx: vi.fn(resolveMx),
  resolve4: async () => [],
  resolve6: async () => [],
});

describe("against a fake resolver", () => {
  test("the deadline holds, retries are spread over it, and no timer is left", async () => {
    vi.useFakeTimers();
    const resolver = fake(never);
    const done = vi.fn();
    mailServerLookup({ resolver, timeout: 900 })("a.test").then(done);
    await vi.advanceTimersByTimeAsync(299);
    expect(resolver.resolveMx).toHaveBeenCalledTimes(1);
    await vi.advanceTimersByTimeAsync(600);
    expect(resolver.resolveMx).toHaveBeenCalledTimes(3);
    expect(done).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(done).toHaveBeenCalledWith({ status: "no-dns-answer", hosts: [] });
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a slow answer counts, though retries have started", async () => {
    vi.useFakeTimers();
    const found = mailServerLookup({ resolver: fake(after(800)), timeout: 900 })("a.test");
    await vi.advanceTimersByTimeAsync(900);
    expect((await found).status).toBe("mx");
  });

  test("a verdict leaves no timer to keep the process alive", async () => {
    vi.useFakeTimers();
    await mailServerLookup({ resolver: fake() })("a.test");
    expect(vi.getTimerCount()).toBe(0);
  });

  test("callers share a query, and one's abort spares the others", async () => {
    vi.useFakeTimers();
    const resolver = fake(after(10));
    const lookUp = mailServerLookup({ resolver, cacheSize: 0 });
    const controller = new AbortController();
    const [aborted, patient] = [lookUp("a.test", controller), lookUp("A.test")];
    controller.abort();
    await expect(aborted).rejects.toMatchObject({ name: "AbortError" });
    await vi.advanceTimersByTimeAsync(10);
    expect((await patient).status).toBe("mx");
    expect(resolver.resolveMx).toHaveBeenCalledOnce();
  });

  test("an aborted signal stops a look-up before it starts", async () => {
    const resolver = fake();
    const found = mailServerLookup({ resolver })("a.test", { signal: AbortSignal.abort() });
    await expect(found).rejects.toMatchObject({ name: "AbortError" });
    expect(resolver.resolveMx).not.toHaveBeenCalled();
  });

  test.each([
    [2, "a b a c a b", "a b c b"],
    [0, "a a", "a a"],
  ])("a cache of %i turns %s into the queries %s", async (cacheSize, names, queries) => {
    const resolver = fake();
    const lookUp = mailServerLookup({ resolver, cacheSize });
    for (const name of names.split(" ")) await lookUp(name);
    expect(resolver.resolveMx.mock.calls.join(" ")).toBe(queries);
  });

  test("a verdict expires", async () => {
    vi.useFakeTimers();
    const resolver = fake();
    const lookUp = mailServerLookup({ resolver, cacheTime: 1000 });
    for (const [wait, calls] of [
      [0, 1],
      [999, 1],
      [1, 2],
    ]) {
      vi.advanceTimersByTime(wait);
      await lookUp("a.test");
      expect(resolver.resolveMx).toHaveBeenCalledTimes(calls);
    }
  });

  test("an outage is not remembered", async () => {
    const resolver = fake();
    resolver.resolveMx.mockRejectedValueOnce(new Error("fetch failed"));
    const lookUp = mailServerLookup({ resolver, retries: 0 });
    expect((await lookUp("a.test")).status).toBe("no-dns-answer");
    expect((await lookUp("a.test")).status).toBe("mx");
  });

  test("the root written as a dot is a null MX", async () => {
    const resolver = fake(async () => [{ exchange: ".", priority: 0 }]);
    expect((await mailServerLookup({ resolver })("a.test")).status).toBe("null-mx");
  });

  test.each(["localhost.", "0.0.0.0.", "::1", "::"])("the MX %s is no mail server", async (exchange) => {
    const resolver = fake(async () => [{ exchange, priority: 0 }]);
    expect((await mailServerLookup({ resolver })("a.test")).status).toBe("no-mail-server");
  });

  test("one abort rejects every look-up that has the signal", async () => {
    const controller = new AbortController();
    const lookUp = mailServerLookup({ resolver: fake(never) });
    const all = Promise.allSettled(["a", "b", "b"].map((name) => lookUp(name, controller)));
    controller.abort("closed");
    expect((await all).map(({ reason }) => reason)).toEqual(["closed", "closed", "closed"]);
  });

  test("its messages can be replaced", async () => {
    const check = checker({ resolver: fake(async () => []) }).withMessages({ "no-mail-server": "Nein" });
    expect((await check.validateAsync("kim@a.test")).issues).toMatchObject([{ message: "Nein" }]);
  });
});

test.each([
  [{ timeout: 0 }, 'for timeout, not "0"'],
  [{ timeout: 2 ** 31 }, "timeout"],
  [{ timeout: "5s" }, "timeout"],
  [{ retries: -1 }, "retries"],
  [{ retries: 1.5 }, "retries"],
  [{ cacheSize: Infinity }, "cacheSize"],
  [{ cacheTime: Number.NaN }, "cacheTime"],
  [{ requireMx: "yes" }, "requireMx"],
  [{ noAnswer: "ignore" }, "noAnswer"],
  [{ resolver: { resolveMx() {} } }, "resolve4"],
  [{ resolver: null }, "resolveMx"],
  [{ resolver: fake(), servers: ["127.0.0.1"] }, "a resolver or servers"],
  [{ servers: [] }, "at least one"],
  [{ servers: "127.0.0.1" }, "a list"],
  [{ servers: ["not an address"] }, "IP address"],
  [{ server: ["127.0.0.1"] }, '"server"'],
  [null, "options"],
])("%j fails when the rule is made", (options, complaint) => {
  expect(() => requireMailServer(options)).toThrow(complaint);
});
