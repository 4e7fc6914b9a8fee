// The codecs tab.
import type { Conversion, Converted, Output } from "../analysis/convert.js";
import { CHARSETS, CODECS, type CodecName } from "../catalog.js";
import { counted } from "../wording.js";
import { ask } from "./ask.js";
import { announce, byId, copyOnClick, element, fill, note, sampleButtons } from "./dom.js";
import { drawFaults, visible } from "./draw-faults.js";
import { editor } from "./editor.js";
import { CODEC_SAMPLES, type CodecSample, firstOf } from "./samples.js";
import { chooseShared } from "./share.js";
import type { Tab } from "./tab.js";

const codec = byId<HTMLSelectElement>("codec");
const charset = byId<HTMLSelectElement>("charset");
const wordEncoding = byId<HTMLSelectElement>("word-encoding");
const phrase = byId<HTMLInputElement>("phrase");
const binary = byId<HTMLInputElement>("binary");
const plain = editor(byId("plain"), updateCodecs);
const encoded = editor(byId("encoded"), updateCodecs);
const results = { encode: "", decode: "" };

/** Draws the output of one direction, and gives a sentence about it. */
function showOutput(direction: keyof typeof results, output: Output): string {
  const failed = "error" in output;
  results[direction] = failed ? "" : output.text;
  for (const button of byId(`${direction}-actions`).querySelectorAll("button")) button.disabled = failed;
  if (failed) {
    const refusal = `Cannot ${direction}: ${output.error}`;
    fill(`${direction}-output`, element("p", { class: "refusal" }, refusal));
    return refusal;
  }
  const { text, preview } = output;
  const size = counted(text.length, "character");
  fill(
    `${direction}-output`,
    element("p", { class: "output" }, ...visible(preview)),
    preview !== text && note(`This is the start of ${size}. Copy takes them all.`),
  );
  return `The ${direction}d text has ${size}`;
}

function show(converted: Converted): void {
  const { damage, decoded } = converted;
  const said = [showOutput("encode", converted.encoded), showOutput("decode", decoded)];
  byId("damage-report").hidden = "error" in decoded;
  fill("damage", ...(damage.count ? drawFaults(damage) : [note("The decoder reported none.")]));
  announce("status", `${said.join(". ")}. ${counted(damage.count, "damage report")}.`);
}

const conversion = (): Conversion => ({
  codec: codec.value as CodecName,
  charset: charset.value,
  wordEncoding: wordEncoding.value as Conversion["wordEncoding"],
  phrase: phrase.checked,
  binary: binary.checked,
  plain: plain.text,
  encoded: encoded.text,
});

/** Runs the chosen codec both ways. */
function updateCodecs(): void {
  for (const option of byId("codec-options").querySelectorAll<HTMLElement>("[data-codec]")) {
    option.hidden = option.dataset.codec !== codec.value;
  }
  ask("convert", conversion(), show);
}

function load(sample: CodecSample): void {
  codec.value = sample.codec;
  charset.value = sample.charset;
  plain.text = sample.plain;
  encoded.text = sample.encoded;
}

codec.append(...Object.entries(CODECS).map(([name, title]) => new Option(title, name)));
charset.append(...CHARSETS.map((name) => new Option(name)));
load(firstOf(CODEC_SAMPLES));
fill(
  "codec-samples",
  ...sampleButtons(CODEC_SAMPLES, (sample) => {
    load(sample);
    updateCodecs();
  }),
);
byId("codec-options").addEventListener("change", updateCodecs);
byId("decode-this").addEventListener("click", () => {
  encoded.text = results.encode;
  updateCodecs();
});
copyOnClick("copy-encoded", () => results.encode);
copyOnClick("copy-decoded", () => results.decode);

/** The tab. */
export const codecsTab: Tab = {
  open: updateCodecs,
  share: () => ({ ...conversion(), phrase: String(phrase.checked), binary: String(binary.checked) }),
  restore(shared) {
    chooseShared(codec, shared.codec);
    chooseShared(charset, shared.charset);
    chooseShared(wordEncoding, shared.wordEncoding);
    phrase.checked = shared.phrase === "true";
    binary.checked = shared.binary === "true";
    plain.text = shared.plain ?? plain.text;
    encoded.text = shared.encoded ?? encoded.text;
  },
};
