await page.waitForTimeout(750);
await this.editorFrame.waitForTimeout(debounce);
