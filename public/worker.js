// Starts a worker on the page's own compiled module, so the two can never be of different builds.

addEventListener(
  "message",
  (event) => {
    const [script, module] = /** @type {[string, WebAssembly.Module]} */ (event.data);
    import(script).then((bindings) => bindings.default({ module_or_path: module })).catch(reportError);
  },
  { once: true },
);
