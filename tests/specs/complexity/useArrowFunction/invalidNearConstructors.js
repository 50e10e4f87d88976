customElements.whenDefined("plain-tag", function () {});
jobs.define("cleanup", function () {});
customElements.define(...definition);

kinds.forEach(function () {});
new kinds[0]();
