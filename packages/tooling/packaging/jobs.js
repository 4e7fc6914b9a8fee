// The main job of each library, given its module. It imports nothing, so that any runtime can load it.

export function expect(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}.`);
}

export const jobs = {
  core({ parse, range, seq, string }) {
    const number = range("0", "9").atLeast(1).text().map(Number);
    const size = seq(number.skip(string("x")), number);
    expect(parse(size, "40x3").value, [40, 3]);
    expect(parse(size, "40x").ok, false);
  },

  codecs({ decodeText, decodeWords, encodeText }) {
    expect(decodeWords("=?iso-2022-jp?b?GyRCOzMbKEI=?="), "山");
    for (const [charset, text, bytes] of [
      ["windows-1252", "€", [0x80]],
      ["iso-8859-16", "Ș", [0xaa]],
      ["koi8-r", "я", [0xd1]],
      ["shift_jis", "山", [0x8e, 0x52]],
      ["gbk", "你", [0xc4, 0xe3]],
      ["euc-kr", "한", [0xc7, 0xd1]],
    ]) {
      expect(decodeText(Uint8Array.from(bytes), charset), text);
      expect([...encodeText(text, charset)], bytes);
    }
    // Some runtimes' own TextDecoder misreads this extension of euc-kr.
    expect(decodeText(Uint8Array.of(0x8c, 0x63), "euc-kr"), "똠");
  },

  grammar({ parseAddressList }) {
    const { mailboxes } = parseAddressList("=?iso-8859-1?q?Ren=E9e?= <r@example.com>, Team: k@example.org;");
    expect(
      mailboxes.map(({ name, address }) => `${name}|${address}`),
      ["Renée|r@example.com", "|k@example.org"],
    );
  },

  policy({ enforceValid, isValid, validate }) {
    expect(isValid("kim@example.com"), true);
    expect(isValid("zoë@example.com"), true);
    expect(validate("kim..lee@example.com").issues[0].code, "consecutive-dots");
    expect(enforceValid("zoë@Straße.example").asciiDomain, "xn--strae-oqa.example");
    expect(enforceValid("kim@xn--caf-dma.example").unicodeDomain, "café.example");
    expect(isValid("kim@xn--a.example"), false);
  },

  headers({ formatHeader, parseContentDisposition, parseUnstructured }) {
    expect(parseContentDisposition("attachment; filename*=utf-8''%E2%82%AC.txt").filename, "€.txt");
    const subject = "Grüße aus Köln, ".repeat(8).trim();
    const field = formatHeader("Subject", subject);
    expect(/^Subject:( [ -~]{1,77}\r\n)+ [ -~]{1,77}$/.test(field), true);
    expect(parseUnstructured(field.slice("Subject: ".length)).text, subject);
  },
};

/** The job of the codecs that needs the web's streams. */
export async function streamJob({ createBase64Encoder, createQuotedPrintableDecoder }) {
  const stream = new Blob(["caf=C", "3=A9"])
    .stream()
    .pipeThrough(createQuotedPrintableDecoder())
    .pipeThrough(createBase64Encoder());
  expect(await new Response(stream).text(), "Y2Fmw6k=");
}
