// In ES5, because it is for the browsers that cannot read the rest. The build gives its script
// element the sentence in each language.
/* global window, document, navigator */
(function () {
  var list = Array.prototype;
  var intl = window.Intl || {};
  var needed = [
    list.at && list.findLast && list.toSorted && list['with'],
    Object.hasOwn && String.prototype.replaceAll && window.ResizeObserver,
    intl.supportedValuesOf && intl.ListFormat,
    window.CSS && window.CSS.supports('selector(:has(a))'),
  ];
  if (needed.every(Boolean)) return;
  var script = document.getElementById('too-old');
  var language = (navigator.language || '').slice(0, 2).toLowerCase();
  var sentence = document.createElement('p');
  sentence.className = 'notice';
  sentence.setAttribute('role', 'alert');
  sentence.textContent = script.getAttribute('data-' + language) || script.getAttribute('data-en');
  document.body.replaceChild(sentence, document.querySelector('main'));
})();
