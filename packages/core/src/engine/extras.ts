// The parts of the optimiser that cost the most bytes for their gain. A browser bundle has extras.browser.ts instead.
export { predictor } from "./predict.js";
export { specialised } from "./specialised.js";
