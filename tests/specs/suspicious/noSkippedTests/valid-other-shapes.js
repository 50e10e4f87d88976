// should not generate diagnostics
it.skip("builds the image", async () => {}, BUILD_TIMEOUT);
it.skip("pushes the image", () => push(), 9000);
it.skip("pulls the image", slowOptions, async () => {});
it.skip("tags the image", { retry: 2 }, checkTag);
