import $ from 'jquery/slim';
import ko from 'knockout';
import { holdStill, keepingInPlace } from './helpers/hold-still';

interface Slider {
  position(): number;
  last(): number;
  /** The moves of one drag share their gesture. */
  move(position: number, gesture: object): void;
}

declare module './bind' {
  interface ElementBindings {
    /** A range input of whole steps from 0. */
    slider?: Slider;
  }
}

ko.bindingHandlers.slider = {
  init(input: HTMLInputElement, slider: () => Slider) {
    let drag: object | undefined;
    $(input)
      .on('pointerdown', () => {
        drag = {};
        holdStill(input, () => (drag = undefined));
      })
      .on('input', () => {
        const move = (): void => slider().move(input.valueAsNumber, drag ?? {});
        if (drag) move();
        else keepingInPlace(input, move);
        // A move can be refused, and the thumb must then go back.
        input.valueAsNumber = slider().position();
      });
  },
  update(input: HTMLInputElement, slider: () => Slider) {
    const [position, last] = [slider().position(), slider().last()];
    input.max = String(last);
    input.valueAsNumber = position;
    input.style.setProperty('--at', String(position / last));
  },
};
