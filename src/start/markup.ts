// What the compiled views import.

/** A message, safe both between tags and in an attribute. */
export function text(message: string): string {
  return message.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Icons only decorate: the words beside them say the same. */
export function icon(svg: string): string {
  return svg.trim().replace('<svg', '<svg aria-hidden="true"');
}
