/** Static evaluation (RM 4.9): pure functions from the model to exact values. */
export { enumerationCodes, scalarAttribute } from "./attributes";
export { baseBounds, discrete, lengthOf, staticBounds } from "./bounds";
export { staticLength, staticRange, within, type Bounds, type Scalar } from "./bounds";
export { constantValue, isStaticInForm, isStaticStringType, staticValueInInstance, staticValueOf } from "./evaluate";
export { numericValue } from "./literals";
export { machineValue } from "./machine";
export * as rational from "./rational";
export { alignmentOf, componentSizeOf, objectSizeOf, sizeOf } from "./sizes";
export { difference, union, valueSetOf, valuesOfChoice, type ValueSet } from "./value-sets";
