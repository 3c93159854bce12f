import $ from 'jquery/slim';
import ko from 'knockout';

type TakeFiles = (chosen: File[]) => unknown;

declare module './bind' {
  interface ElementBindings {
    /** Hands over what is chosen in a file input, even if that was before it was bound. */
    files?: TakeFiles;
  }
}

ko.bindingHandlers.files = {
  init(input: HTMLInputElement, handler: () => TakeFiles) {
    const take = (): void => {
      const chosen = [...(input.files ?? [])];
      // Otherwise choosing the same file again would raise no event.
      input.value = '';
      if (chosen.length) handler()(chosen);
    };
    $(input).on('change', take);
    take();
  },
};
