// pdf.js needs this global as it loads, and Node 20 and our oldest browsers lack it.
if (!('Iterator' in globalThis)) {
  const prototype: unknown = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  Object.assign(globalThis, { Iterator: Object.assign(function () {}, { prototype }) });
}
