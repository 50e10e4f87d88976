// should not generate diagnostics
let prompt: InstallPrompt | undefined;

declare global {
  interface InstallPrompt {}
  var shopVersion: string;
  function track(event: string): void;
}

track(shopVersion);
