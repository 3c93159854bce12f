import { jQuery } from 'jquery/src/core.js';
import 'jquery/src/event.js';

/** jQuery with only finding and events, which is a third of the slim build's size. */
export const $: <T extends EventTarget = HTMLElement>(
  target: T | string,
) => Pick<JQuery<T>, 'find' | 'is' | 'get' | 'on' | 'one' | 'off'> = jQuery;
