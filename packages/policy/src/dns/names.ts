import { domainToASCII } from "node:url";
import { toUnicodeDomain } from "@dotatom/grammar/internal";
import { MAX_NAME_LENGTH } from "../rules/opt-in-support.js";

const fitsInQuery = (name: string): boolean =>
  name.length <= MAX_NAME_LENGTH && name.split(".").every((label) => /^[\w-]{1,63}$/.test(label));

const hasBrokenPunycode = (name: string): boolean => /(^|\.)xn--/.test(toUnicodeDomain(name));

/**
 * Whether `name`, in lower-case ASCII, is one that can exist. Node maps each name once more, and asks for
 * the root in place of one that it cannot map. The extra label keeps digits from being read as IPv4.
 */
export const canBeAsked = (name: string): boolean =>
  fitsInQuery(name) && !hasBrokenPunycode(name) && domainToASCII(`${name}.a`) === `${name}.a`;

/** The names of RFC 6761 6.3 and 6.4, and what many systems call themselves. */
const NOWHERE = /(^|\.)(localhost|localhost\.localdomain|invalid)\.?$/i;

/** The unspecified and loopback addresses of RFC 6890, written in place of a name. */
const OWN_MACHINE = /^(0|(0|127)(\.\d{1,3}){3}|[0:]*:[0:]*1?)\.?$/;

/** Whether an MX record names a host that never exists, or the sender's own machine. */
export const leadsNowhere = (host: string): boolean => NOWHERE.test(host) || OWN_MACHINE.test(host);
