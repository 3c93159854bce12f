/** To the nearest integer, halves away from zero, and never minus zero. */
export function round(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value)) + 0;
}
