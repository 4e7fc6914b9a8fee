// What a browser bundle has in place of run.ts. Everyday text takes a regular expression or a lane and gains
// little from the optimiser, so the bundle is a kilobyte smaller without it.
export { plainMatches as matches, plainTryParse as tryParse } from "@dotatom/core/internal";
