import { parseAddressList } from "@dotatom/grammar";
import { parseHeaders } from "@dotatom/headers";
import { expect, test } from "vitest";

test("the readers of fields know the extra charsets with no set-up", () => {
  expect(parseAddressList("=?cp850?q?caf=82?= <a@example.com>")).toMatchObject({
    addresses: [{ name: "café" }],
    findings: [],
  });
  const headers = parseHeaders(
    "Subject: =?cp850?q?caf=82?=\r\nContent-Disposition: attachment; filename*=x-mac-ce''%8Baj\r\n",
  );
  expect(headers.get("Subject")).toMatchObject({ text: "café", findings: [] });
  expect(headers.get("Content-Disposition")).toMatchObject({ filename: "čaj", findings: [] });
});
